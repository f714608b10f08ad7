# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  firefox:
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
    window/elements/toggle-from-listener-is-not-merged:
      status: fail
      reason: Merges the toggle that a toggle listener causes with a later one, where HTML has lost track of it.
    window/idle/deadline-follows-timers:
      status: fail
      reason: Fixes an idle period's deadline at its start, so a timer set during it does not shorten it.
      intermittent: true
    window/iframes/removed-frame-takes-a-timer:
      status: error
      reason: setTimeout on the window of a removed frame throws.
    window/iframes/rendered-in-tree-order:
      status: fail
      reason: Visits sibling documents in an order that changes from run to run, not in tree order.
      intermittent: true
    window/mutations/order-of-first-record:
      status: fail
      reason: Calls mutation observers in the order of their creation, not of their first record.
    window/mutations/slot-and-record-share-a-microtask:
      status: fail
      reason: A slot change and a mutation record each queue the observers' microtask.
    window/mutations/unobserved-mutation-takes-the-place:
      status: fail
      reason: Queues the observers' microtask only for a mutation that makes a record.
    window/scheduler/yield-inherits-in-reaction:
      status: fail
      reason: A reaction that is added to a settled promise does not take along its task's priority.
    window/scripts/inserted-together:
      status: fail
      reason: Runs a script that an earlier script of the same insertion has removed.
