# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  core-js:
    ecmascript/resolve/handler-returns-promise:
      status: fail
      reason: The then of a promise or thenable that a handler returns is called at once, not from a job of its own.
    ecmascript/thenables/called-for-unused-promise:
      status: fail
      reason: The then of a promise or thenable that a handler returns is called at once, not from a job of its own.
    ecmascript/thenables/returned-from-handler:
      status: fail
      reason: The then of a promise or thenable that a handler returns is called at once, not from a job of its own.
    ecmascript/thenables/then-read-once-a-link:
      status: fail
      reason: Reads the then of a value twice when it passes through a then with no handler.
