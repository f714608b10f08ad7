# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  bun:
    ecmascript/await/thenable-gives-promise:
      status: fail
      reason: Resumes one job early from an await of a thenable that calls back with a promise.
    ecmascript/finally/callback-returns-promise/fulfilled:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/finally/callback-returns-promise/rejected:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/finally/callback-returns-thenable:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/finally/passes-outcome-on/fulfilled:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/finally/passes-outcome-on/rejected:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/finally/waits-for-cleanup:
      status: fail
      reason: finally skips the promise that wraps its callback's result, so the outcome passes on up to two jobs early.
    ecmascript/import/dependency-fulfils-first:
      status: fail
      reason: A graph that is imported later does not wait for a shared module that is still at a top-level await.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: Never rejects the import() of a module that imports a running async module which then fails.
    ecmascript/import/graph-joins-running-module:
      status: fail
      reason: A graph that is imported later does not wait for a shared module that is still at a top-level await.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/modules/await-never-reached:
      status: fail
      reason: Runs the importer at once when a module's top-level await is never reached.
    node/child/failure-to-start:
      status: fail
      reason: A child that could not start emits close right after error, without waiting for a close phase.
    node/child/stdin-is-io:
      status: fail
      reason: Standard input is delivered from a microtask, so promise reactions come before ticks.
    node/errors/one-more-iteration:
      status: fail
      reason: Handling an uncaught exception does not keep the loop alive for another iteration.
    node/errors/throw-in-first-tick:
      status: fail
      reason: The tick queue is drained on after a tick has thrown, before any timer.
    node/errors/throw-in-last-immediate:
      status: fail
      reason: The microtasks of an uncaughtException listener run before the immediate that it sets.
    node/errors/throw-in-microtask:
      status: fail
      reason: The process's first tick runs ahead of microtasks that were already waiting.
    node/errors/throw-in-tick:
      status: fail
      reason: The tick queue is drained on after a tick has thrown, before the next immediate.
    node/errors/throw-in-timer:
      status: fail
      reason: The ticks and microtasks of a timer that threw run before the next timer.
    node/events/capture-rejections:
      status: fail
      reason: The tick that emits the error, the process's first, runs ahead of microtasks that were already waiting.
    node/events/event-target-error:
      status: fail
      reason: An exception of an EventTarget listener is reported at once, as in a browser, not from a tick.
    node/exit/microtasks-after-exit:
      status: fail
      reason: Microtasks queued by an exit listener never run.
    node/exit/revived-loop-opens-with-timers:
      status: fail
      reason: The loop starts with immediates, even when a timer is already due.
    node/fs/chain-yields/callbacks:
      status: fail
      reason: A file operation started from another's callback calls back in the same turn, ahead of immediates and timers.
      intermittent: true
    node/fs/chain-yields/promises:
      status: fail
      reason: A file operation started from another's callback calls back in the same turn, ahead of immediates and timers.
      intermittent: true
    node/fs/watch:
      status: fail
      reason: A watcher emits close after the microtasks, not from a tick.
    node/immediates/unref-keeps-place:
      status: fail
      reason: An unreferenced immediate behind the last referenced one is dropped from its batch.
    node/intervals/behind-timer-from-callback:
      status: fail
      reason: An interval's next round is sorted by its deadline, ahead of a timer of the same delay that its callback set.
      intermittent: true
    node/loop/close-from-immediate:
      status: fail
      reason: A port emits close before the remaining immediates, not in a close phase.
    node/loop/closes-newest-first:
      status: fail
      reason: Ports emit close in the order of the calls, not newest first.
    node/loop/due-timer-before-first-io/message:
      status: fail
      reason: The loop starts with I/O callbacks, even when a timer is already due.
      intermittent: true
    node/loop/due-timer-before-first-io/read-file:
      status: fail
      reason: The loop starts with I/O callbacks, even when a timer is already due.
      intermittent: true
    node/loop/due-timer-first-at-start:
      status: fail
      reason: The loop starts with immediates, even when a timer is already due.
    node/loop/immediate-first-after-socket-or-child/child-exit:
      status: fail
      reason: After a socket's or a child's event, due timers run before immediates.
    node/loop/immediate-first-after-socket-or-child/datagram:
      status: fail
      reason: After a socket's or a child's event, due timers run before immediates.
    node/loop/immediate-first-after-socket-or-child/socket-data:
      status: fail
      reason: After a socket's or a child's event, due timers run before immediates.
    node/loop/phase-order:
      status: fail
      reason: A port emits close as an ordinary task, before I/O callbacks and immediates.
    node/loop/timer-first-after-close:
      status: fail
      reason: A port emits close before the check phase, so an immediate beats a due timer.
    node/modules/await-before-tick:
      status: fail
      reason: The process's first tick runs ahead of microtasks, even in a module with a top-level await.
    node/modules/await-in-dependency:
      status: fail
      reason: The process's first tick runs ahead of microtasks, even in a module with a top-level await.
    node/modules/due-timer-first:
      status: fail
      reason: The loop starts with immediates, even when a timer is already due.
    node/modules/import-loaded:
      status: fail
      reason: A tick queued by a microtask runs before import() of a loaded module has settled.
    node/modules/import-runs-in-first-microtask:
      status: fail
      reason: Loads a new file more slowly than Node 26, so it runs after the microtasks that follow the call.
    node/modules/promise-before-tick:
      status: fail
      reason: The process's first tick runs ahead of microtasks, even in a module with a top-level await.
    node/net/drain-between-reads:
      status: fail
      reason: Two reads of a socket call back with no drain between them.
    node/net/error-then-close-phase:
      status: fail
      reason: A socket that failed emits close before the immediates, not in a close phase.
    node/net/idle-server-closes-on-tick/http:
      status: fail
      reason: An HTTP server with no connections emits close after the microtasks, not from a tick.
    node/net/listening-on-second-tick:
      status: fail
      reason: listening is emitted from the first tick, with no tick for the lookup.
    node/ports/close-in-listener:
      status: fail
      reason: close() delivers the waiting messages from inside the call.
    node/ports/close-is-deferred:
      status: fail
      reason: A port emits close as an ordinary task, before the immediates.
    node/ports/peer-closes-next-iteration:
      status: fail
      reason: Both ports emit close in the same iteration.
    node/ports/port-by-port:
      status: fail
      reason: Ports deliver in the order in which they were first posted to, not in which they were made.
    node/ports/reply-to-older-port:
      status: fail
      reason: A reply is delivered in the same turn although its port's turn has passed.
    node/ports/unref:
      status: fail
      reason: An unreferenced port still delivers a waiting message when nothing keeps the loop alive.
    node/rejections/become-exceptions:
      status: fail
      reason: An unhandled rejection is not given to the uncaughtException listeners.
    node/rejections/before-next-callback/immediates:
      status: fail
      reason: Rejections are reported after the whole phase, not between its callbacks.
    node/rejections/before-next-callback/messages:
      status: fail
      reason: Rejections are reported after the whole phase, not between its callbacks.
    node/rejections/before-next-callback/timers:
      status: fail
      reason: Rejections are reported after the whole phase, not between its callbacks.
    node/rejections/before-next-phase:
      status: fail
      reason: A rejection from the last immediate is reported after the timers that are due.
    node/rejections/from-listener:
      status: fail
      reason: A rejection made by a listener is reported at once, with no drain before it.
    node/rejections/handled-by-listener:
      status: fail
      reason: rejectionHandled is emitted before the handler's own reaction has run.
    node/rejections/handled-late:
      status: fail
      reason: Rejections are reported after the whole phase, so a handler from the next immediate is in time.
    node/signals/after-other-io:
      status: fail
      reason: A signal's listener runs in line with other I/O, not after it.
    node/signals/do-not-hold-loop:
      status: fail
      reason: A signal is delivered although nothing keeps the loop alive.
    node/tick/first-in-callback/unhandled-rejection:
      status: fail
      reason: Ticks and microtasks queued by an unhandledRejection listener are dropped when the loop is empty.
    node/tick/last-in-microtask/await:
      status: fail
      reason: The process's first tick runs ahead of the microtask drain that is under way.
    node/tick/last-in-microtask/promised-immediate:
      status: fail
      reason: The process's first tick runs ahead of the microtask drain that is under way.
    node/tick/last-in-microtask/promised-timer:
      status: fail
      reason: The process's first tick runs ahead of the microtask drain that is under way.
    node/tick/last-in-microtask/promisify:
      status: fail
      reason: The process's first tick runs ahead of the microtask drain that is under way.
    node/tick/last-in-microtask/queue-microtask:
      status: fail
      reason: The process's first tick runs ahead of the microtask drain that is under way.
    node/timers/cleared-timer-keeps-list-early:
      status: fail
      reason: Timers run by deadline, not list by list.
    node/timers/list-before-deadline:
      status: fail
      reason: Timers run by deadline, not list by list.
    node/workers/entry-order:
      status: fail
      reason: After a worker's entry, promise reactions run before ticks.
    web/errors/callback-microtasks-first:
      status: error
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/listener-throws:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/microtask-throws:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/report-error-returns:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/task-throws/interval:
      status: error
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/task-throws/port:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
    web/errors/task-throws/timeout:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
    web/intervals/rearms-after-callback:
      status: fail
      reason: Counts an interval's next wait from before its callback, not from after it.
      intermittent: true
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Counts an interval's next wait from before its callback, not from after it.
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
    web/microtasks/between-listeners/uncaught-exception:
      status: error
      reason: Prints an uncaught exception without firing error at the global.
    web/microtasks/not-between-scripted-listeners/report-error:
      status: fail
      reason: Prints an uncaught exception without firing error at the global.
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
    web/ports/closed-by-its-listener:
      status: fail
      reason: close() delivers the port's queued messages inside the call.
    web/ports/held-until-start:
      status: fail
      reason: Adding a message listener starts the port.
    web/ports/old-port-closes-nothing:
      status: fail
      reason: Closing the old object of a transferred port loses the messages of the new one.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: A started port holds its messages again while it has no listener.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: Makes a delay above 2^31 - 1 into 1 ms, where Web IDL wraps it around.
