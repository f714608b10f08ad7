# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  happy-dom:
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: As on the Node 20 that it runs on, for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/async-failure-does-not-wait:
      status: error
      reason: An imported module's exception is reported as uncaught instead of rejecting the import().
    ecmascript/import/dependency-rejects-first:
      status: error
      reason: An imported module's exception is reported as uncaught instead of rejecting the import().
    ecmascript/import/exception-is-remembered:
      status: error
      reason: An imported module's exception is reported as uncaught instead of rejecting the import().
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Its own module loader settles import() directly, ahead of the jobs that the spec takes.
    ecmascript/import/specifier-throws:
      status: fail
      reason: import() rejects a job late when its specifier cannot be converted.
    ecmascript/modules/async-siblings-interleave:
      status: fail
      reason: Its own module loader starts each import in turn and moves on a few jobs later, taking no notice of a top-level await.
    ecmascript/modules/importer-runs-one-job-later:
      status: fail
      reason: Its own module loader starts each import in turn and moves on a few jobs later, taking no notice of a top-level await.
    ecmascript/modules/no-job-between-modules:
      status: fail
      reason: Its own module loader lets jobs run between the modules of a graph.
    ecmascript/modules/sibling-is-not-blocked:
      status: fail
      reason: Its own module loader starts each import in turn and moves on a few jobs later, taking no notice of a top-level await.
    ecmascript/modules/waiting-module-awaits-too:
      status: fail
      reason: Its own module loader starts each import in turn and moves on a few jobs later, taking no notice of a top-level await.
    ecmascript/modules/waiting-modules-run-in-one-job:
      status: fail
      reason: Its own module loader lets jobs run between the modules of a graph.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: As on the Node 20 that it runs on, a sync delegate with no throw is not closed, and the original exception comes instead of a TypeError.
    web/abort/dependents-after-source:
      status: fail
      reason: AbortSignal.any aborts a dependent from a listener on its source, before the source's later listeners.
    web/abort/dependents-marked-first:
      status: fail
      reason: AbortSignal.any aborts a dependent from a listener on its source, before the source's later listeners.
    web/abort/listeners-removed-before-event:
      status: fail
      reason: A listener tied to a signal is still there when the signal's abort event fires.
    web/errors/callback-microtasks-first:
      status: fail
      reason: An exception is reported before the microtasks that were queued ahead of it.
    web/errors/task-throws/interval:
      status: fail
      reason: An interval whose callback throws is cleared.
    web/events/handler-keeps-place:
      status: fail
      reason: An event handler runs after all listeners, not in its place among them.
    web/events/once-removed-first:
      status: fail
      reason: A once listener is removed after it has run, not before.
    web/events/removed-during-dispatch/aborted:
      status: fail
      reason: A listener that is removed during a dispatch is still called.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: A listener that is removed during a dispatch is still called.
    web/events/removed-during-dispatch/removed:
      status: fail
      reason: A listener that is removed during a dispatch is still called.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Its intervals are Node's, which are rearmed before the callback's microtasks run.
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: No microtasks run between the listeners of an event.
    web/microtasks/between-listeners/uncaught-exception:
      status: fail
      reason: No microtasks run between the listeners of an event.
    web/microtasks/between-timers:
      status: fail
      reason: Timers of no delay, which also carry posted messages, run as one batch with no microtasks between them.
    web/modules/await-lets-tasks-run:
      status: fail
      reason: Timers of no delay, which also carry posted messages, run as one batch with no microtasks between them.
    web/modules/microtasks-after-module:
      status: fail
      reason: Its own module loader lets jobs run between the modules of a graph.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/interval-ticks-count:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/timers/cleared-by-earlier-timer:
      status: fail
      reason: Timers of no delay run as one batch, which clearInterval, or clearing from within the batch, does not reach.
    web/timers/cleared-never-runs/timeout-as-interval:
      status: fail
      reason: Timers of no delay run as one batch, which clearInterval, or clearing from within the batch, does not reach.
    web/timers/delay-counts-as-zero/below-one:
      status: fail
      reason: A delay that should count as zero gets a timer of its own, behind the batch of zero delays.
    web/timers/delay-counts-as-zero/infinite:
      status: fail
      reason: A delay that should count as zero gets a timer of its own, behind the batch of zero delays.
    web/timers/delay-counts-as-zero/negative:
      status: fail
      reason: A delay that should count as zero gets a timer of its own, behind the batch of zero delays.
    web/timers/delay-counts-as-zero/not-a-number:
      status: fail
      reason: A delay that should count as zero gets a timer of its own, behind the batch of zero delays.
    web/timers/delay-counts-as-zero/overflowing:
      status: fail
      reason: A delay that should count as zero gets a timer of its own, behind the batch of zero delays.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: A delay beyond 32 bits becomes 1 ms instead of wrapping.
    web/timers/older-timer-pulls-none-ahead:
      status: fail
      reason: Its timers are Node's, which keeps a list per delay, so an older timer pulls a newer one ahead of a shorter one.
    window/click/not-reentered:
      status: fail
      reason: click() dispatches again while a click() on the same element is in progress.
    window/elements/custom-element-reactions:
      status: fail
      reason: A custom element's callbacks run as each node is inserted, before the call's other nodes are in place.
    window/elements/custom-element-upgrade:
      status: fail
      reason: define() upgrades inner elements first, and calls no attributeChangedCallback.
    window/elements/event-from-a-task/dialog-close:
      status: fail
      reason: A dialog fires close inside close(), not from a task.
    window/elements/event-from-a-task/image-error:
      status: fail
      reason: An image that cannot be decoded fires no error event.
    window/elements/toggle-from-listener-is-not-merged:
      status: fail
      reason: A details element fires toggle at once, for every change.
    window/elements/toggle-is-one-task:
      status: fail
      reason: A details element fires toggle at once, for every change.
    window/errors/module-throws:
      status: fail
      reason: An exception is reported before the microtasks that were queued ahead of it.
    window/frame-callbacks/one-timestamp:
      status: fail
      reason: Each frame callback is an immediate of its own, with its own timestamp.
    window/iframes/empty-frame-loads-at-once:
      status: fail
      reason: An iframe with no src fires load later, not while it is inserted.
    window/iframes/load-events-inside-out:
      status: fail
      reason: An iframe fires load without waiting for the frames inside it, and a body's onload never runs.
    window/iframes/messages-share-one-order:
      status: fail
      reason: Each window delivers its messages as a batch of its own.
    window/iframes/rendered-in-tree-order:
      status: fail
      reason: Frame callbacks run in the order of their requests, whatever their window.
    window/messages/between-listeners:
      status: fail
      reason: No microtasks run between the listeners of an event.
    window/messages/posted-in-order:
      status: fail
      reason: Timers of no delay, which also carry posted messages, run as one batch with no microtasks between them.
    window/mutations/observers-share-a-microtask:
      status: fail
      reason: Each mutation observer has a microtask of its own.
    window/mutations/removed-node-until-notified:
      status: fail
      reason: There are no transient observers, so a removed node's changes are missed.
    window/mutations/slotchange-after-observers:
      status: fail
      reason: slotchange fires at once for each change, not from the mutation observer microtask.
    window/mutations/slotchange-is-a-microtask:
      status: fail
      reason: slotchange fires at once for each change, not from the mutation observer microtask.
    window/mutations/two-targets-one-call:
      status: fail
      reason: An observer is called once for each node that it observes.
    window/mutations/unobserved-mutation-takes-the-place:
      status: fail
      reason: An observer's microtask is queued only with a record, not by every mutation.
    window/navigation/hashchange:
      status: fail
      reason: A fragment navigation fires no popstate.
    window/network/fetch-abort:
      status: fail
      reason: Aborting a fetch does not reject its promise at once.
    window/network/fetch-settles-in-tasks:
      status: fail
      reason: A response's body arrives in a microtask, not in a task.
    window/network/xhr-abort:
      status: fail
      reason: An aborted XMLHttpRequest skips state 4 inside abort(), and goes on loading afterwards.
    window/network/xhr-states:
      status: fail
      reason: XMLHttpRequest fires no readystatechange for state 1.
    window/network/xhr-synchronous:
      status: fail
      reason: XMLHttpRequest fires no readystatechange for state 1.
    window/rendering/animation-events-after-promises:
      status: fail
      reason: Each animation fires its event and settles its promise by itself, not in the frame's steps.
    window/rendering/animation-events-by-time:
      status: error
      reason: A CSS animation never starts, so getAnimations() is empty.
    window/rendering/animation-promise-before-event:
      status: fail
      reason: finish() fires an animation's event at once, not in the next frame.
    window/rendering/focus-fixup:
      status: fail
      reason: ResizeObserver exists but never calls back.
    window/rendering/intersection-observers:
      status: fail
      reason: IntersectionObserver exists but never calls back.
    window/rendering/media-queries:
      status: fail
      reason: Resizing an iframe fires no change at its media query lists.
    window/rendering/observed-from-frame-callback:
      status: fail
      reason: ResizeObserver exists but never calls back.
    window/rendering/observers-after-frame-callbacks:
      status: fail
      reason: ResizeObserver and IntersectionObserver exist but never call back.
    window/rendering/resize-observer-loop:
      status: fail
      reason: ResizeObserver exists but never calls back.
    window/rendering/resize-observer-rounds:
      status: fail
      reason: ResizeObserver exists but never calls back.
    window/rendering/scroll-events:
      status: fail
      reason: Scrolling an element fires no scroll event.
    window/rendering/steps-in-order:
      status: fail
      reason: A frame fires no resize, scroll or media query events.
    window/scripts/document-loading:
      status: fail
      reason: A module script runs before the parser's blocking scripts, and the document never turns interactive.
    window/scripts/external:
      status: fail
      reason: An inserted external script is fetched and run inside appendChild.
    window/scripts/inline:
      status: fail
      reason: An inline module runs while it is inserted, and a script with an empty type never does.
    window/scripts/inserted-together:
      status: fail
      reason: Each script runs as it is inserted, before the call's other nodes are in place.
    window/scripts/parser-checkpoints:
      status: fail
      reason: The parser runs no microtask checkpoint before it constructs a custom element.
    window/timers/string-handler:
      status: error
      reason: setTimeout does not take a string as its handler.
