# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  quickjs:
    ecmascript/async-generators/drain-pauses-at-return:
      status: fail
      reason: Never answers the requests that wait behind a return to a generator with no body left.
    ecmascript/async-generators/drains-in-one-job:
      status: fail
      reason: Stops draining an async generator's queue after a throw request, so later requests are never answered.
    ecmascript/async-generators/next-waits-behind-return:
      status: fail
      reason: Never answers the requests that wait behind a return to a generator with no body left.
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: Never answers the requests that wait behind a return to a generator with no body left.
    ecmascript/await/conversion-throws:
      status: fail
      reason: An exception from converting an await's operand bypasses the function's own catch.
    ecmascript/for-await/body-error-beats-close-error:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/break-from-array:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/break-from-sync-generator:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/close-takes-one-job:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/leaving-waits-for-close/binding-fails:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/leaving-waits-for-close/break:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/leaving-waits-for-close/continue-outer:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/leaving-waits-for-close/return:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/leaving-waits-for-close/throw:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/for-await/rejected-closing-value:
      status: fail
      reason: Does not await the result of return when for await closes its iterator.
    ecmascript/resolve/try-returns-promise:
      status: fail
      reason: Promise.try wraps a returned promise in a new one, as the 2025 edition did, which costs two jobs.
    ecmascript/yield-star/forwards-return:
      status: fail
      reason: Awaits once more after the return of a yield* delegate has finished.
