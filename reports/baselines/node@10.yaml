# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  node@10:
    ecmascript/async-generators/completed-answers-at-once:
      status: fail
      reason: Awaits undefined at the end of an async generator's body, so it finishes one job late.
    ecmascript/async-generators/drain-pauses-at-return:
      status: fail
      reason: Awaits undefined at the end of an async generator's body, so it finishes one job late.
    ecmascript/async-generators/drains-in-one-job:
      status: fail
      reason: Awaits undefined at the end of an async generator's body, so it finishes one job late.
    ecmascript/async-generators/ends-without-await/end-of-body:
      status: fail
      reason: Awaits undefined at the end of an async generator's body, so it finishes one job late.
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/return-statement-awaits/promise:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/return-without-body/completed:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/return-without-body/rejected:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/return-without-body/unstarted:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/yield-rejected:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/async-generators/yield-takes-one-job/promise:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/conversion-throws:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/keeps-place-among-reactions:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/nested-calls:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/return-await:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/takes-one-job/fulfilled:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/await/takes-one-job/rejected:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/basics/await-beside-then:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/combinators/resolve-read-once/all:
      status: fail
      reason: A combinator reads resolve anew for each element, after the iteration has begun.
    ecmascript/combinators/resolve-read-once/race:
      status: fail
      reason: A combinator reads resolve anew for each element, after the iteration has begun.
    ecmascript/for-await/body-error-beats-close-error:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/break-from-array:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/break-from-sync-generator:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: Does not close a sync iterator whose value rejects or cannot be converted, and awaits a promise in three jobs.
    ecmascript/for-await/one-job-a-step:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/over-async-generator:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/rejected-element-of-array:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/rejected-step-does-not-close:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: Does not close a sync iterator whose value rejects or cannot be converted, and awaits a promise in three jobs.
    ecmascript/for-await/sync-next-throws:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/sync-source:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/for-await/sync-source-last-value:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/subclass/await-ignores-own-then:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/subclass/await-reads-constructor:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/yield-star/adds-one-job:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/delegate-without-throw:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/end-of-delegate:
      status: fail
      reason: Wraps every awaited promise in a new one and calls its then, as before ES2019, so an await takes three jobs.
    ecmascript/yield-star/forwards-return:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/forwards-throw:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/sync-source:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: Leaves a sync delegate with no throw open, and passes the exception back instead of a TypeError.
    ecmascript/yield-star/throw-into-sync-source:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    ecmascript/yield-star/value-is-not-awaited:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, and awaits a promise in three jobs.
    node/dgram/events:
      status: fail
      reason: A send goes through the loop, so its callback comes after the microtasks.
    node/errors/throw-in-interval:
      status: fail
      reason: An interval whose callback throws is not set again.
    node/errors/throw-in-tick:
      status: fail
      reason: Ticks wait for the last immediate of the phase.
    node/http/client-cut-off:
      status: fail
      reason: A response that is cut off emits end instead of error.
    node/http/request-closes-before-reply:
      status: fail
      reason: On a server, neither the request nor the response emits close after a normal exchange.
    node/immediates/clear-in-same-phase/promise:
      status: fail
      reason: Ticks and microtasks wait for the last immediate of the phase, too late to clear one.
    node/immediates/clear-in-same-phase/tick:
      status: fail
      reason: Ticks and microtasks wait for the last immediate of the phase, too late to clear one.
    node/immediates/microtasks-between:
      status: fail
      reason: Ticks and microtasks wait for the last immediate of the phase.
    node/promised-timers/in-line-with-immediates/promisify:
      status: fail
      reason: Microtasks wait for the last immediate of the phase.
    node/promised-timers/in-line-with-timers/promisify:
      status: fail
      reason: Microtasks wait for the last due timer of the list.
    node/rejections/become-exceptions:
      status: fail
      reason: An unhandled rejection is only a warning.
    node/rejections/before-next-callback/immediates:
      status: fail
      reason: Rejections are not reported between two timers of a list or two immediates.
    node/rejections/before-next-callback/timers:
      status: fail
      reason: Rejections are not reported between two timers of a list or two immediates.
    node/rejections/handled-late:
      status: fail
      reason: Rejections are not reported between two immediates, so a handler from the next one is in time.
    node/streams/final-finish-close:
      status: fail
      reason: A stream does not destroy itself when it has finished, so there is no close.
    node/streams/flow-starts-on-tick:
      status: fail
      reason: A stream does not destroy itself when it has ended, so there is no close.
    node/streams/pipeline-success:
      status: fail
      reason: pipeline calls back on finish, and the destination never closes.
    node/streams/write-error:
      status: fail
      reason: A failed write emits error and finish synchronously, before its callback, and never close.
    node/tick/from-promise-before-next-callback/immediates:
      status: fail
      reason: Ticks and microtasks are not drained between two timers of a list or two immediates.
    node/tick/from-promise-before-next-callback/timers:
      status: fail
      reason: Ticks and microtasks are not drained between two timers of a list or two immediates.
    node/timers/clear-due-timer/from-promise:
      status: fail
      reason: Ticks and microtasks wait for the last due timer of the list, too late to clear one.
    node/timers/clear-due-timer/from-tick:
      status: fail
      reason: Ticks and microtasks wait for the last due timer of the list, too late to clear one.
    node/timers/clear-releases-loop:
      status: fail
      reason: Clearing a list's last timer closes a handle, which gives the loop one more iteration.
    node/timers/fraction-is-cut:
      status: fail
      reason: Keeps the fraction of a delay, so each timer has a list of its own.
      intermittent: true
    node/timers/microtasks-between:
      status: fail
      reason: Ticks and microtasks wait for the last due timer of the list.
    node/timers/unref-in-last-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so the loop ends before the due timer.
    node/timers/unref-keeps-place:
      status: fail
      reason: An unreferenced timer leaves its list for a libuv timer of its own.
    web/basics/async-function-and-timer:
      status: fail
      reason: An await takes three jobs, as before ES2019.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Arms an interval again before its callback's microtasks have run.
      intermittent: true
    web/microtasks/between-timers:
      status: fail
      reason: Runs all the due timers of one delay before any microtask.
    web/microtasks/clears-next-timer:
      status: fail
      reason: Runs all the due timers of one delay before any microtask.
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
    web/timers/delay-is-an-integer/fraction:
      status: fail
      reason: Keeps the fraction of a delay, where Web IDL drops it.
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
