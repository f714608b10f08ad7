# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  node@12:
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: An exception from converting the value of an async generator's return reaches the caller and blocks the queue.
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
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
    node/http/client-cut-off:
      status: fail
      reason: A response that is cut off emits end instead of error.
    node/http/request-closes-before-reply:
      status: fail
      reason: A request emits close only once the reply has been sent.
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
    node/rejections/become-exceptions:
      status: fail
      reason: An unhandled rejection is only a warning.
    node/rejections/context-of-rejecter:
      status: fail
      reason: An unhandledRejection listener runs in no asynchronous context.
    node/streams/final-finish-close:
      status: fail
      reason: A stream does not destroy itself when it has finished, so there is no close.
    node/streams/flow-starts-on-tick:
      status: fail
      reason: A stream does not destroy itself when it has ended, so there is no close.
    node/streams/pipeline-failure:
      status: fail
      reason: pipeline calls back before the destination has closed.
    node/streams/pipeline-success:
      status: fail
      reason: pipeline calls back on finish, and the destination never closes.
    node/streams/write-error:
      status: fail
      reason: A failed write emits error and finish synchronously, before its callback, and never close.
    node/timers/unref-in-last-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so the loop ends before the due timer.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Arms an interval again before its callback's microtasks have run.
      intermittent: true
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
