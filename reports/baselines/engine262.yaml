# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  engine262:
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps a module's pending promise in another, as the proposal for deferred re-exports does, which costs a job.
