# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  workerd:
    ecmascript/from-async/failed-step-does-not-close:
      status: fail
      reason: Array.fromAsync closes an iterator whose step was rejected.
    ecmascript/import/never-runs-at-once:
      status: fail
      reason: Evaluates the module inside the import() call.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    web/errors/callback-microtasks-first:
      status: error
      reason: A timer's exception fires no error event.
    web/errors/task-throws/interval:
      status: fail
      reason: A timer's exception fires no error event.
    web/errors/task-throws/timeout:
      status: fail
      reason: A timer's exception fires no error event.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: Calls a listener that was removed during the dispatch if an equal one has been added since.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Arms an interval again before its callback's microtasks have run.
      intermittent: true
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/port:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/uncaught-exception:
      status: error
      reason: A timer's exception fires no error event.
    web/microtasks/between-listeners/unhandled-rejection:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-tasks/port:
      status: fail
      reason: Delivers a port's messages from microtasks, not tasks.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/nesting/interval-ticks-count:
      status: fail
      reason: Has no nesting clamp.
      intermittent: true
    web/ports/closed-by-its-listener:
      status: fail
      reason: Delivers a port's messages from microtasks, not tasks.
    web/ports/held-until-onmessage:
      status: fail
      reason: Delivers a port's messages from microtasks, not tasks.
    web/ports/held-until-start:
      status: fail
      reason: Adding a message listener starts the port.
    web/ports/message-is-a-task:
      status: fail
      reason: Delivers a port's messages from microtasks, not tasks.
    web/ports/old-port-closes-nothing:
      status: error
      reason: Cannot transfer a port.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: A started port holds its messages again while it has no listener.
    web/ports/started-port-is-transferred:
      status: fail
      reason: Cannot transfer a port, and structuredClone leaves it working.
    web/rejections/handled-by-earlier-report:
      status: fail
      reason: Fires all unhandledrejection events in one batch, with no checkpoint between them.
    web/rejections/handled-during-own-report:
      status: fail
      reason: Fires rejectionhandled for a promise that got its handler during its own report.
    web/rejections/handled-late:
      status: fail
      reason: Fires rejectionhandled inside the call that adds the handler, not from a task.
    web/rejections/in-order-of-rejection:
      status: fail
      reason: Does not report rejections in the order in which they happened.
      intermittent: true
    web/rejections/race-with-timer:
      status: fail
      reason: Fires rejectionhandled inside the call that adds the handler, not from a task.
    web/timers/delay-counts-as-zero/infinite:
      status: fail
      reason: Takes a huge or infinite delay at its word, where Web IDL converts it to 32 bits.
    web/timers/delay-counts-as-zero/missing:
      status: fail
      reason: Runs a timer whose delay is undefined after a later one with a zero delay.
      intermittent: true
    web/timers/delay-counts-as-zero/overflowing:
      status: fail
      reason: Takes a huge or infinite delay at its word, where Web IDL converts it to 32 bits.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: Takes a huge or infinite delay at its word, where Web IDL converts it to 32 bits.
