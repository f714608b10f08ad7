# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  jsdom:
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: As on the Node 20 that it runs on, a sync delegate with no throw is not closed, and the original exception comes instead of a TypeError.
    web/errors/callback-microtasks-first:
      status: fail
      reason: A callback's exception is reported before its microtasks run.
    web/errors/listener-throws:
      status: fail
      reason: The exception of a listener on a plain EventTarget is swallowed, with no error event.
    web/events/handler-loses-place:
      status: fail
      reason: An event handler keeps its place after being set to null.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Its intervals are Node's, which are rearmed before the callback's microtasks run.
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: No microtasks run between the listeners of an event.
    web/microtasks/between-listeners/uncaught-exception:
      status: fail
      reason: No microtasks run between the listeners of an event.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/interval-ticks-count:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/timers/older-timer-pulls-none-ahead:
      status: fail
      reason: Its timers are Node's, which keeps a list per delay, so an older timer pulls a newer one ahead of a shorter one.
    window/elements/toggle-from-listener-is-not-merged:
      status: fail
      reason: Merges the toggle that a toggle listener causes with a later one, where HTML has lost track of it.
    window/elements/toggle-is-one-task:
      status: fail
      reason: A details element's toggle keeps the place of its first change, not its last.
    window/frame-callbacks/microtasks-between:
      status: fail
      reason: No microtasks run between the callbacks of a frame.
    window/iframes/empty-frame-loads-at-once:
      status: fail
      reason: An iframe with no src fires load from a later task.
    window/iframes/removed-frame-takes-a-frame-callback:
      status: fail
      reason: A removed frame's window still runs the frame callbacks that are requested afterwards.
    window/messages/between-listeners:
      status: fail
      reason: No microtasks run between the listeners of an event.
    window/mutations/order-of-first-record:
      status: fail
      reason: Mutation observers are called in the order of their creation.
    window/mutations/removed-node-until-notified:
      status: fail
      reason: There are no transient observers, so a removed node's changes are missed.
    window/navigation/hashchange:
      status: fail
      reason: A fragment navigation fires popstate from a task.
    window/scripts/document-loading:
      status: fail
      reason: Deferred scripts run before the document turns interactive, and module scripts never run.
    window/scripts/inserted-together:
      status: fail
      reason: Each script runs as it is inserted, before the call's other nodes are in place.
    window/scripts/parser-checkpoints:
      status: fail
      reason: An iframe's srcdoc is never loaded.
