# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  chromium:
    ecmascript/from-async/failed-step-does-not-close:
      status: fail
      reason: Array.fromAsync closes an iterator whose step was rejected.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    web/broadcast/before-rejection-report:
      status: fail
      reason: A broadcast is delivered later than the other tasks of the DOM manipulation task source.
      intermittent: true
    web/errors/callback-microtasks-first:
      status: fail
      reason: Reports a callback's exception before the clean-up that runs its microtasks.
    web/events/capture-first-at-target:
      status: fail
      reason: On an EventTarget outside a tree, calls listeners in the order of their adding, capturing or not.
    web/intervals/late-tick-keeps-full-wait:
      status: fail
      reason: Shortens an interval's wait after a late tick to get back on its beat, so the tick overtakes an older timer of the same delay.
      intermittent: true
    web/intervals/rearms-after-callback:
      status: fail
      reason: Keeps an interval on a fixed rhythm, where HTML starts the next wait after the callback.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Keeps an interval on a fixed rhythm, where HTML starts the next wait after the callback's microtasks.
    web/intervals/two-take-turns:
      status: fail
      reason: Shortens an interval's wait after a late tick to get back on its beat, so the tick overtakes an older timer of the same delay.
      intermittent: true
    web/microtasks/between-listeners/uncaught-exception:
      status: fail
      reason: Fires the error event before it has cleaned up after the thrower, so no checkpoint follows a listener.
    web/nesting/microtask-resets-level:
      status: fail
      reason: A timer set from a microtask inherits the nesting level of the timer before it, and is clamped.
      intermittent: true
    web/ports/backlog-before-later-message:
      status: fail
      reason: Ports take turns with one message each, in place of the one queue that untransferred ports share.
      intermittent: true
    web/ports/closed-by-its-listener:
      status: fail
      reason: close() drops the messages that are already in the port's queue.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
      intermittent: true
    window/elements/toggle-from-listener-is-not-merged:
      status: fail
      reason: Merges the toggle that a toggle listener causes with a later one, where HTML has lost track of it.
    window/idle/deadline-follows-timers:
      status: fail
      reason: Fixes an idle period's deadline at its start, so a timer set during it does not shorten it.
      intermittent: true
    window/mutations/order-of-first-record:
      status: fail
      reason: Calls mutation observers in the order of their creation, not of their first record.
    window/mutations/unobserved-mutation-takes-the-place:
      status: fail
      reason: Queues the observers' microtask only for a mutation that makes a record.
    window/rendering/animation-events-by-time:
      status: fail
      reason: Fires the events of one frame's CSS animations in the order of the animations, not of their scheduled times.
      intermittent: true
    window/rendering/focus-waits-for-frame:
      status: fail
      reason: Takes the focus from a disabled element in a timer, not in the frame's fix-up step.
