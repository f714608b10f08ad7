# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  jsc:
    ecmascript/await/thenable-gives-promise:
      status: fail
      reason: Resumes one job early from an await of a thenable that calls back with a promise.
    ecmascript/for-await/rejected-element-of-array:
      status: fail
      reason: A for await never ends when an element is rejected and its sync iterator has no return.
    ecmascript/import/async-failure-does-not-wait:
      status: fail
      reason: Evaluates a module's imports one after another, so one with top-level await blocks its siblings.
    ecmascript/import/dependency-rejects-first:
      status: fail
      reason: Evaluates a module's imports one after another, so one with top-level await blocks its siblings.
    ecmascript/import/exception-is-remembered:
      status: fail
      reason: Forgets that a graph threw, and fulfils a second import() of it.
    ecmascript/import/second-import-waits:
      status: fail
      reason: Fulfils a second import() of a module that is still at a top-level await.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/modules/async-siblings-interleave:
      status: fail
      reason: Evaluates a module's imports one after another, so one with top-level await blocks its siblings.
    ecmascript/modules/sibling-is-not-blocked:
      status: fail
      reason: Evaluates a module's imports one after another, so one with top-level await blocks its siblings.
    ecmascript/modules/waiting-module-awaits-too:
      status: fail
      reason: Evaluates a module's imports one after another, so one with top-level await blocks its siblings.
    ecmascript/modules/waiting-modules-run-in-one-job:
      status: fail
      reason: Runs each module that waited for an async one in a job of its own.
    ecmascript/resolve/try-returns-promise:
      status: fail
      reason: Promise.try wraps a returned promise in a new one, as the 2025 edition did, which costs two jobs.
    ecmascript/subclass/await-reads-constructor:
      status: fail
      reason: Resumes one job early from an await of a promise whose constructor is not Promise.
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
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/throw-into-sync-source:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
    ecmascript/yield-star/value-is-not-awaited:
      status: fail
      reason: Awaits each value of a yield* delegate a second time, as earlier editions did.
