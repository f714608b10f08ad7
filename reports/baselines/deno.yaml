# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  deno:
    ecmascript/from-async/failed-step-does-not-close:
      status: fail
      reason: Array.fromAsync closes an iterator whose step was rejected.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps an async module's evaluation in a promise of its own, so import() settles late.
    ecmascript/import/waits-for-running-dependency:
      status: fail
      reason: Fulfils import() of a module that is still at a top-level await as another's dependency.
    ecmascript/resolve/try-returns-promise:
      status: fail
      reason: Promise.try wraps a returned promise in a new one, as the 2025 edition did, which costs two jobs.
    node/child/exit-and-close-together:
      status: fail
      reason: A child's exit and close come from separate promise reactions, with microtasks between them.
    node/child/failure-to-start:
      status: fail
      reason: A child that could not start emits close from a tick, without waiting for a close phase.
    node/child/stdin-is-io:
      status: fail
      reason: Standard input is delivered from a promise reaction, and timers run before the immediates that follow I/O.
    node/dgram/events:
      status: fail
      reason: The callback of a send that completed at once comes after the microtasks, not from a tick.
    node/errors/one-more-iteration:
      status: fail
      reason: Handling an uncaught exception does not keep the loop alive for another iteration.
    node/errors/throw-in-first-tick:
      status: fail
      reason: The tick queue is drained on after a tick has thrown, before any timer.
    node/errors/throw-in-immediate:
      status: fail
      reason: The ticks and microtasks of an immediate that threw run before the next immediate.
    node/errors/throw-in-interval:
      status: fail
      reason: An interval that throws is set again only after the uncaughtException listeners have run.
    node/errors/throw-in-last-immediate:
      status: fail
      reason: The microtasks of an uncaughtException listener run before the immediate that it sets.
    node/errors/throw-in-tick:
      status: fail
      reason: The tick queue is drained on after a tick has thrown, before the next immediate.
    node/errors/throw-in-timer:
      status: fail
      reason: The ticks and microtasks of a timer that threw run before the next timer.
    node/errors/throw-keeps-check-phase:
      status: fail
      reason: An immediate that throws ends the check phase, so a timer overtakes the other immediates.
    node/events/event-target-error:
      status: fail
      reason: An exception of an EventTarget listener is reported at once, as in a browser, not from a tick.
    node/exit/before-exit-revives/closing-port:
      status: fail
      reason: A closing port is no work for the loop, so beforeExit is not emitted again.
    node/exit/before-exit-revives/fs:
      status: fail
      reason: A file operation can finish within the drain after beforeExit, which is then not emitted again.
      intermittent: true
    node/exit/microtasks-after-exit:
      status: fail
      reason: Microtasks queued by an exit listener never run.
    node/fs/after-all-microtasks/close:
      status: fail
      reason: A file operation that is already done calls back from a microtask, without a turn of the loop.
      intermittent: true
    node/fs/after-all-microtasks/error:
      status: fail
      reason: A file operation that is already done calls back from a microtask, without a turn of the loop.
      intermittent: true
    node/fs/after-all-microtasks/promise:
      status: fail
      reason: A file operation that is already done calls back from a microtask, without a turn of the loop.
      intermittent: true
    node/fs/after-all-microtasks/read-file:
      status: fail
      reason: A file operation that is already done calls back from a microtask, without a turn of the loop.
      intermittent: true
    node/fs/after-all-microtasks/stat:
      status: fail
      reason: A file operation that is already done calls back from a microtask, without a turn of the loop.
      intermittent: true
    node/fs/chain-yields/callbacks:
      status: fail
      reason: File callbacks have no fixed phase, so the next operation or a timer overtakes the immediate.
      intermittent: true
    node/fs/chain-yields/promises:
      status: fail
      reason: File callbacks have no fixed phase, so the next operation or a timer overtakes the immediate.
      intermittent: true
    node/fs/not-between-immediates:
      status: fail
      reason: File callbacks run from microtasks, so one that is ready comes between two immediates of one check phase.
      intermittent: true
    node/immediates/unref-does-not-wake:
      status: fail
      reason: The timer that wakes the loop runs before the unreferenced immediate that was waiting.
      intermittent: true
    node/loop/close-from-immediate:
      status: fail
      reason: A port emits close from a microtask, not in a close phase.
    node/loop/closes-newest-first:
      status: fail
      reason: Ports emit close in the order of the calls, not newest first.
    node/loop/due-timer-before-first-io/message:
      status: fail
      reason: A message posted by the entry is delivered before a timer that is already due.
    node/loop/due-timer-before-first-io/read-file:
      status: fail
      reason: A file that has been read calls back before a timer that is already due.
      intermittent: true
    node/loop/immediate-first-after-io/failed-stat:
      status: fail
      reason: After an I/O callback, due timers run before immediates.
      intermittent: true
    node/loop/immediate-first-after-io/fs-promise:
      status: fail
      reason: After an I/O callback, due timers run before immediates.
      intermittent: true
    node/loop/immediate-first-after-io/message:
      status: fail
      reason: After an I/O callback, due timers run before immediates.
      intermittent: true
    node/loop/immediate-first-after-io/pbkdf2:
      status: fail
      reason: After an I/O callback, due timers run before immediates.
      intermittent: true
    node/loop/immediate-first-after-io/read-file:
      status: fail
      reason: After an I/O callback, due timers run before immediates.
      intermittent: true
    node/loop/phase-order:
      status: fail
      reason: A port closes from a microtask, and messages arrive after the immediates and timers.
    node/modules/import-built-in:
      status: fail
      reason: import() of a built-in module settles ahead of a microtask that was queued in the same callback.
    node/modules/import-runs-in-first-microtask:
      status: fail
      reason: Loads a new file more slowly than Node 26, so it runs after the microtasks that follow the call.
    node/modules/require-module-drains-nothing:
      status: fail
      reason: require of an ES module drains the caller's microtasks before it returns.
    node/modules/tick-first-without-await:
      status: fail
      reason: An ES module entry always runs its microtasks before its ticks, as Node did up to 24.
    node/modules/unsettled-await:
      status: error
      reason: A top-level await on an empty loop ends the process with an error, without emitting beforeExit.
    node/net/drain-between-reads:
      status: fail
      reason: Two reads of a socket call back with no drain between them.
    node/net/idle-server-closes-on-tick/http:
      status: fail
      reason: A server with no connections emits close after the microtasks, not from a tick.
    node/net/idle-server-closes-on-tick/net:
      status: fail
      reason: A server with no connections emits close after the microtasks, not from a tick.
    node/ports/after-microtasks:
      status: fail
      reason: A message is delivered from a microtask, ahead of the sender's own.
    node/ports/close-before-delivery:
      status: fail
      reason: A port that was closed still delivers the message that was waiting.
    node/ports/close-in-listener:
      status: fail
      reason: close() delivers the waiting messages from inside the call.
    node/ports/close-is-deferred:
      status: fail
      reason: A port emits close from a microtask, not in a close phase.
    node/ports/flood-yields:
      status: fail
      reason: After a run of messages, due timers come before immediates.
    node/ports/peer-closes-next-iteration:
      status: fail
      reason: Both ports emit close in the same iteration.
    node/ports/port-by-port:
      status: fail
      reason: Ports take turns message by message, instead of each emptying its queue.
    node/ports/reply-to-newer-port:
      status: fail
      reason: A reply waits for the next iteration even if its port has not had its turn.
    node/ports/unref:
      status: fail
      reason: An unreferenced port still delivers a waiting message when nothing keeps the loop alive.
    node/rejections/before-next-callback/messages:
      status: fail
      reason: Rejections are not reported between two messages.
    node/rejections/before-next-phase:
      status: fail
      reason: A rejection from the last immediate is reported after the timers that are due.
    node/signals/after-other-io:
      status: fail
      reason: Signals come through another thread, in no fixed order with other I/O.
      intermittent: true
    node/signals/each-is-a-callback:
      status: fail
      reason: Two signals that arrive together are merged into one event.
      intermittent: true
    node/signals/in-poll-phase:
      status: fail
      reason: Signals come through another thread, and their listeners run after the immediates.
      intermittent: true
    node/tick/between-callbacks/close-events:
      status: fail
      reason: I/O callbacks, messages and close events run from microtasks, so their ticks wait for all the microtasks.
    node/tick/between-callbacks/files:
      status: fail
      reason: I/O callbacks, messages and close events run from microtasks, so their ticks wait for all the microtasks.
    node/tick/between-callbacks/messages:
      status: fail
      reason: I/O callbacks, messages and close events run from microtasks, so their ticks wait for all the microtasks.
    node/tick/between-callbacks/ports:
      status: fail
      reason: I/O callbacks, messages and close events run from microtasks, so their ticks wait for all the microtasks.
    node/tick/first-in-callback/fs-access:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-close:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-error:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-read-file:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-readdir:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-realpath:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-stat:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/fs-write-file:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/pbkdf2:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/port-close:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/port-message:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-callback/signal:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/child-exit:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/datagram:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/http-request:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/http-response:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/socket-close:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/socket-connect:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-io-callback/socket-data:
      status: fail
      reason: The callback runs from a microtask, so its promise reactions come before its ticks.
    node/tick/first-in-later-callback/fs:
      status: fail
      reason: File callbacks run from microtasks, so their promise reactions come before their ticks.
    node/tick/from-promise-before-next-callback/messages:
      status: fail
      reason: Ticks are not drained between two messages.
    node/tick/not-in-blocking-call/spawn-sync:
      status: fail
      reason: spawnSync drains the caller's microtasks before it returns.
    node/timers/clear-releases-loop:
      status: fail
      reason: A due unreferenced timer runs although nothing keeps the loop alive.
    node/timers/emptied-list-is-dropped:
      status: fail
      reason: A list that clearing has emptied keeps its early expiry, and pulls its next timer ahead.
    node/timers/unref-alone/abort-timeout:
      status: fail
      reason: A due unreferenced timer runs although nothing keeps the loop alive.
    node/timers/unref-alone/interval:
      status: fail
      reason: A due unreferenced timer runs although nothing keeps the loop alive.
    node/timers/unref-alone/promise:
      status: fail
      reason: A due unreferenced timer runs although nothing keeps the loop alive.
    node/timers/unref-alone/timeout:
      status: fail
      reason: A due unreferenced timer runs although nothing keeps the loop alive.
    node/timers/unref-in-last-iteration:
      status: fail
      reason: The loop ends after the last immediate without running a due unreferenced timer.
    node/workers/drain-between-messages:
      status: fail
      reason: A worker's messages are delivered from microtasks, so ticks wait for all of them.
    node/workers/entry-order:
      status: fail
      reason: After a worker's entry, a due timer runs before an immediate.
    node/workers/error-then-exit:
      status: fail
      reason: Reports the exception of a worker's entry late, so a timer that is due in the worker still runs.
      intermittent: true
    web/abort/listeners-removed-before-event:
      status: fail
      reason: Removes a signal's listeners from an abort listener of its own, not before the event.
    web/broadcast/before-rejection-report:
      status: fail
      reason: A broadcast is delivered later than the other tasks of the DOM manipulation task source.
    web/errors/callback-microtasks-first:
      status: fail
      reason: Reports a callback's exception before the clean-up that runs its microtasks.
    web/events/capture-first-at-target:
      status: fail
      reason: On an EventTarget outside a tree, calls listeners in the order of their adding, capturing or not.
    web/events/handler-loses-place:
      status: fail
      reason: A handler that is set to null keeps its place among the listeners.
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
    web/microtasks/between-listeners/uncaught-exception:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/unhandled-rejection:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-tasks/broadcast:
      status: fail
      reason: Delivers queued broadcasts with no checkpoint between them.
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
    web/ports/backlog-before-later-message:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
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
    web/ports/message-is-a-task:
      status: fail
      reason: Delivers a port's message from a microtask.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/rejections/handled-by-earlier-report:
      status: fail
      reason: Fires all unhandledrejection events in one batch, with no checkpoint between them and no second look at a promise.
    web/rejections/handled-during-own-report:
      status: fail
      reason: Fires rejectionhandled for a promise that got its handler during its own report.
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
