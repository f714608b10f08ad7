# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  typescript:
    ecmascript/async-generators/drain-pauses-at-return:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/ends-without-await/bare-return:
      status: fail
      reason: A lowered async generator takes a job to finish where the spec takes none.
    ecmascript/async-generators/next-waits-behind-return:
      status: fail
      reason: The helper for async generators lets a next overtake a return that is still awaiting its value.
    ecmascript/async-generators/return-at-yield:
      status: fail
      reason: The helper for async generators answers a return at a yield a job late.
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: return throws when its value cannot be converted, instead of giving a rejected promise.
    ecmascript/async-generators/return-does-not-interrupt:
      status: fail
      reason: The helper for async generators runs the finally block of a queued return before it answers the next ahead of it.
    ecmascript/async-generators/return-rejected-at-yield:
      status: fail
      reason: The helper for async generators never answers a return whose rejected value the generator catches.
    ecmascript/async-generators/return-waits-for-finally:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/return-without-body/completed:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/return-without-body/rejected:
      status: fail
      reason: The helper for async generators fails with a TypeError of its own when return is given a rejected promise.
    ecmascript/async-generators/return-without-body/unstarted:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/await/conversion-throws:
      status: fail
      reason: When a lowered await cannot convert its operand, the function is rejected instead of getting the exception at the await.
    ecmascript/for-await/break-from-array:
      status: fail
      reason: A lowered for await takes no job to leave a loop over an array.
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: A lowered for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: A lowered for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: As on the Node 20 that it runs on, the import() of a waiting module is rejected before that of the dependency that failed.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: As on the Node 20 that it runs on, import() is fulfilled more than one job after its module has run.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: As on the Node 20 that it runs on, import() is fulfilled more than one job after its module has run.
    ecmascript/subclass/await-ignores-own-then:
      status: fail
      reason: A lowered await calls the promise's then, which native await bypasses.
    ecmascript/subclass/await-reads-constructor:
      status: fail
      reason: A lowered await takes any instance of Promise as it is, and calls its then at once.
    ecmascript/subclass/await-subclass:
      status: fail
      reason: A lowered await takes any instance of Promise as it is, and calls its then at once.
    ecmascript/using/awaits-only-at-the-end:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/each-iteration:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/null-awaits-before-sync-disposal:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/nulls-share-one-await/null-first:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/nulls-share-one-await/null-last:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/result-waits-for-disposal:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/sync-fallback/returns-pending-promise:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/sync-fallback/throws:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/sync-resource-takes-no-job:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/using/throwing-method-is-not-awaited:
      status: fail
      reason: Lowered await using takes a job more than the spec's to leave its scope.
    ecmascript/yield-star/delegate-without-return:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/delegate-without-throw:
      status: fail
      reason: Lowered yield* does not close a delegate that has no throw, and throws the original exception instead of a TypeError.
    ecmascript/yield-star/end-of-delegate:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/forwards-return:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/forwards-throw:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: Lowered yield* does not close a delegate that has no throw, and throws the original exception instead of a TypeError.
