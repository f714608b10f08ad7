# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  babel:
    ecmascript/async-generators/completed-answers-at-once:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/drain-pauses-at-return:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/drains-in-one-job:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/ends-without-await/bare-return:
      status: fail
      reason: A lowered async generator takes a job to finish where the spec takes none.
    ecmascript/async-generators/ends-without-await/end-of-body:
      status: fail
      reason: A lowered async generator takes a job to finish where the spec takes none.
    ecmascript/async-generators/return-at-yield:
      status: fail
      reason: The helper for async generators does not await the value of a return at the yield.
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/return-does-not-interrupt:
      status: fail
      reason: A lowered async generator does not await the value of a queued return, so its finally block runs early.
    ecmascript/async-generators/return-rejected-at-yield:
      status: fail
      reason: The helper for async generators does not await the value of a return at the yield.
    ecmascript/async-generators/return-statement-rejected:
      status: fail
      reason: A lowered async generator does not throw a rejected operand of return at the statement.
    ecmascript/async-generators/return-waits-for-finally:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/return-without-body/completed:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/throw-before-start:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/async-generators/yield-rejected:
      status: fail
      reason: The helper for async generators resumes the body and answers requests in other jobs than the spec's.
    ecmascript/await/conversion-throws:
      status: fail
      reason: When a lowered await cannot convert its operand, the function is rejected instead of getting the exception at the await.
    ecmascript/for-await/over-async-generator:
      status: fail
      reason: A lowered async generator takes a job to finish where the spec takes none.
    ecmascript/for-await/sync-next-throws:
      status: fail
      reason: A lowered for await gets a sync iterator's exception at once, not a job later.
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
    ecmascript/using/unreached-declaration:
      status: fail
      reason: A lowered scope awaits at its end even if no await using declaration was reached.
    ecmascript/yield-star/adds-one-job:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/delegate-without-return:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/delegate-without-throw:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/end-of-delegate:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/forwards-return:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/sync-source:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/sync-source-without-throw:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
    ecmascript/yield-star/throw-into-sync-source:
      status: fail
      reason: Lowered yield* takes another number of jobs than the spec's to pass a request or its result on.
