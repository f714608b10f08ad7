# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  spidermonkey:
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: An exception from converting the value of an async generator's return reaches the caller and blocks the queue.
    ecmascript/for-await/broken-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/for-await/rejected-value-closes-source:
      status: fail
      reason: for await does not close a sync iterator whose value rejects or cannot be converted.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: Rejects the import() of a waiting module before that of the async module that failed.
    ecmascript/modules/waiting-module-awaits-too:
      status: fail
      reason: Holds up a waiting module until an earlier one has got past its own top-level await.
    ecmascript/thenables/called-for-unused-promise:
      status: fail
      reason: Makes no promise for a then whose result is unused, and so never calls a thenable that its handler returns.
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
