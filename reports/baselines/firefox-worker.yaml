# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  firefox-worker:
    ecmascript/async-generators/return-broken-promise:
      status: fail
      reason: Never answers the requests that wait behind a return to a generator with no body left.
    ecmascript/resolve/try-returns-promise:
      status: fail
      reason: Promise.try wraps a returned promise in a new one, as the 2025 edition did, which costs two jobs.
    ecmascript/thenables/called-for-unused-promise:
      status: fail
      reason: Makes no promise for a then whose result is unused, and so never calls a thenable that its handler returns.
    web/broadcast/before-rejection-report:
      status: fail
      reason: A broadcast is delivered later than the other tasks of the DOM manipulation task source.
      intermittent: true
    web/errors/callback-microtasks-first:
      status: fail
      reason: Reports a callback's exception before the clean-up that runs its microtasks.
    web/intervals/rearms-after-callback:
      status: fail
      reason: Counts an interval's next wait from before its callback, not from after it.
      intermittent: true
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Counts an interval's next wait from before its callback, not from after it.
      intermittent: true
    web/microtasks/between-listeners/uncaught-exception:
      status: fail
      reason: Fires the error event before it has cleaned up after the thrower, so no checkpoint follows a listener.
    web/nesting/microtask-resets-level:
      status: fail
      reason: A timer set from a microtask inherits the nesting level of the timer before it, and is clamped.
      intermittent: true
    web/nesting/not-clamped-at-depth-five:
      status: fail
      reason: Starts the 4 ms clamp one nesting level early.
      intermittent: true
    web/ports/backlog-before-later-message:
      status: fail
      reason: Ports take turns with one message each, in place of the one queue that untransferred ports share.
      intermittent: true
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
      intermittent: true
    web/ports/started-port-is-transferred:
      status: fail
      reason: A message that is about to arrive goes to the old object of a port that has been transferred since.
    worker/nested/closed-worker-still-posts:
      status: timeout
      reason: About one nested worker in sixty never starts, and its script is never asked for. No stall forces it.
      intermittent: true
    worker/nested/error-reaches-owner:
      status: timeout
      reason: About one nested worker in sixty never starts, and its script is never asked for. No stall forces it.
      intermittent: true
    worker/nested/messages-wait-for-script:
      status: timeout
      reason: About one nested worker in sixty never starts, and its script is never asked for. No stall forces it.
      intermittent: true
    worker/nested/terminate-drops-messages:
      status: timeout
      reason: About one nested worker in sixty never starts, and its script is never asked for. No stall forces it.
      intermittent: true
