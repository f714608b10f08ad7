# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  fake-timers-sync:
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: As on the Node 20 that it runs on, the import() of a waiting module is rejected before that of the dependency that failed.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: As on the Node 20 that it runs on, import() is fulfilled more than one job after its module has run.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: As on the Node 20 that it runs on, import() is fulfilled more than one job after its module has run.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: As on the Node 20 that it runs on, a sync delegate with no throw is not closed, and the original exception comes instead of a TypeError.
    web/abort/dependents-marked-first:
      status: fail
      reason: Node 20's AbortSignal.any marks a dependent as aborted only after the source's listeners.
    web/abort/listeners-removed-before-event:
      status: fail
      reason: Node's EventTarget removes a listener tied to a signal from an abort listener, not before the event.
    web/abort/timeout-is-a-task:
      status: fail
      reason: A synchronous tick aborts the signal before the script's microtasks.
    web/basics/async-function-and-timer:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/basics/delay-is-no-deadline:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/basics/promise-before-earlier-timer:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/basics/script-microtasks-timer:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/broadcast/message-by-message:
      status: fail
      reason: Node's BroadcastChannel gives one channel all its messages before the next gets any.
    web/events/added-during-dispatch:
      status: fail
      reason: Node's EventTarget calls a listener that was added during the dispatch.
    web/events/capture-first-at-target:
      status: fail
      reason: Node's EventTarget does not run capturing listeners first.
    web/events/handler-loses-place:
      status: fail
      reason: Node's event handlers keep their place after being set to null.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: Node's EventTarget calls a listener that was removed and added again during the dispatch.
    web/intervals/cleared-by-its-microtask:
      status: fail
      reason: A synchronous tick runs no microtasks, so an interval that its microtask clears goes on.
    web/intervals/rearms-after-callback:
      status: fail
      reason: An interval's next tick is due before a timer of the same delay that was set during this tick.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/microtasks/between-listeners/broadcast:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/microtasks/between-listeners/port:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/microtasks/between-tasks/abort-timeout:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/between-tasks/interval:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/between-tasks/timers-of-two-delays:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/between-timers:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/clears-next-timer:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/microtasks/long-chain-starves-tasks:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/microtasks/sleep-resumes-before-later-timer:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/modules/await-lets-tasks-run:
      status: fail
      reason: A synchronous tick runs no microtasks between timers.
    web/modules/microtasks-after-module:
      status: fail
      reason: A synchronous tick runs the timers before the script's microtasks.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/interval-ticks-count:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/ports/channels-share-one-order/both-directions:
      status: fail
      reason: Node delivers messages port by port, not in the order of their posting.
    web/ports/channels-share-one-order/two-channels:
      status: fail
      reason: Node delivers messages port by port, not in the order of their posting.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: Node holds a started port's messages while it has no listener.
    web/timers/delay-counts-as-zero/overflowing:
      status: fail
      reason: A delay beyond 32 bits becomes 1 ms instead of wrapping to zero.
    web/timers/delay-is-an-integer/object:
      status: fail
      reason: A delay that is an object is not converted with its valueOf.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: A delay beyond 32 bits becomes 1 ms instead of wrapping.
    web/timers/set-by-microtask-goes-last/script:
      status: fail
      reason: A synchronous tick is over before any microtask runs, so a timer that a microtask sets never fires.
    web/timers/set-by-microtask-goes-last/timer:
      status: fail
      reason: A synchronous tick is over before any microtask runs, so a timer that a microtask sets never fires.
