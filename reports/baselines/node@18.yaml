# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  node@18:
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: An exception from converting the value of an async generator's return reaches the caller and blocks the queue.
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/dependency-fulfils-first:
      status: fail
      reason: Fulfils the import() of a waiting module before that of the async module that it waited for.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: Rejects the import() of a waiting module before that of the async module that failed.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/thenable-namespace:
      status: fail
      reason: Does not fulfil import() with the value that a module's exported then resolves to.
    ecmascript/yield-star/adds-one-job:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/delegate-without-return:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/delegate-without-throw:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/forwards-return:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/forwards-throw:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/sync-source:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: Leaves a sync delegate with no throw open, and passes the exception back instead of a TypeError.
    ecmascript/yield-star/throw-into-sync-source:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/value-is-not-awaited:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    libuv/alive/timers-in-last-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so the loop ends before the due timer.
    libuv/run/nowait-runs-new-timer:
      status: fail
      reason: The nowait mode runs timers only before its iteration.
    libuv/run/once-runs-timers-once:
      status: fail
      reason: The once mode runs timers both before and after its iteration.
    libuv/run/stop-finishes-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so uv_stop leaves the due timer out.
    libuv/run/stop-from-first-timers:
      status: fail
      reason: The first timers belong to the first iteration, which goes on after uv_stop.
    libuv/run/timers-last/nowait:
      status: fail
      reason: The once and nowait modes run due timers before the other phases.
    libuv/run/timers-last/once:
      status: fail
      reason: The once and nowait modes run due timers before the other phases.
    libuv/timers/due-during-phase-waits:
      status: fail
      reason: A timer that falls due during a timers phase runs in that same phase.
    libuv/timers/zero-from-timer-waits:
      status: fail
      reason: A zero timer started by a timer runs in the same timers phase.
    node/modules/due-timer-first:
      status: fail
      reason: An ES module entry is read on the pool and runs from the poll phase, so immediates come next.
    node/modules/import-runs-in-first-microtask:
      status: fail
      reason: Loads a new file more slowly than Node 26, so it runs after the microtasks that follow the call.
    node/modules/tick-first-without-await:
      status: fail
      reason: An ES module entry always runs inside a microtask, so its promise reactions come before its ticks.
    node/ports/receive-in-close-listener:
      status: error
      reason: receiveMessageOnPort on a port that has closed crashes the process.
    node/rejections/context-of-rejecter:
      status: fail
      reason: An unhandledRejection listener runs in the context in which the promise was made.
    node/streams/pipeline-failure:
      status: fail
      reason: pipeline calls back before the destination has closed.
    node/timers/unref-in-last-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so the loop ends before the due timer.
    web/abort/dependents-marked-first:
      status: fail
      reason: Aborts a dependent signal only when its turn comes, so a listener of the source can give it another reason first.
    web/abort/listeners-removed-before-event:
      status: fail
      reason: Removes a signal's listeners from an abort listener of its own, not before the event.
    web/broadcast/message-by-message:
      status: fail
      reason: Each channel has a queue of its own, which is emptied before the next channel's.
    web/events/added-during-dispatch:
      status: fail
      reason: Walks the live list of listeners, so it reaches one that is added during the dispatch.
    web/events/capture-first-at-target:
      status: fail
      reason: On an EventTarget outside a tree, calls listeners in the order of their adding, capturing or not.
    web/events/handler-loses-place:
      status: fail
      reason: A handler that is set to null keeps its place among the listeners.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: Walks the live list of listeners, so it reaches one that is added during the dispatch.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Arms an interval again before its callback's microtasks have run.
      intermittent: true
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/broadcast:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/port:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/nesting/interval-ticks-count:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/ports/channels-share-one-order/both-directions:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/channels-share-one-order/two-channels:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/held-until-start:
      status: fail
      reason: Adding a message listener starts the port.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: A started port holds its messages again while it has no listener.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: Makes a delay above 2^31 - 1 into 1 ms, where Web IDL wraps it around.
    web/timers/older-timer-pulls-none-ahead:
      status: fail
      reason: Keeps one timer list per delay and runs all that is due in it, so an older timer pulls a later one ahead of a shorter one.
    web/timers/partial-order:
      status: fail
      reason: Keeps one timer list per delay and runs all that is due in it, so an older timer pulls a later one ahead of a shorter one.
      intermittent: true
