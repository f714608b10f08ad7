# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  node@26:
    ecmascript/from-async/failed-step-does-not-close:
      status: fail
      reason: Array.fromAsync closes an iterator whose step was rejected.
    ecmascript/import/settles-one-job-after-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/settles-two-jobs-after-async-module:
      status: fail
      reason: Wraps the module's evaluation in promises or tasks of its own, so import() settles late.
    ecmascript/import/waits-for-running-dependency:
      status: fail
      reason: Fulfils import() of a module that is still at a top-level await as another's dependency.
    ecmascript/resolve/try-returns-promise:
      status: fail
      reason: Promise.try wraps a returned promise in a new one, as the 2025 edition did, which costs two jobs.
    node/ports/receive-in-close-listener:
      status: error
      reason: receiveMessageOnPort on a port that has closed crashes the process.
    web/abort/listeners-removed-before-event:
      status: fail
      reason: Removes a signal's listeners from an abort listener of its own, not before the event.
    web/broadcast/message-by-message:
      status: fail
      reason: Each channel has a queue of its own, which is emptied before the next channel's.
    web/events/added-during-dispatch:
      status: fail
      reason: Walks the live list of listeners, so it reaches one that is added during the dispatch.
    web/events/capture-first-at-target:
      status: fail
      reason: On an EventTarget outside a tree, calls listeners in the order of their adding, capturing or not.
    web/events/handler-loses-place:
      status: fail
      reason: A handler that is set to null keeps its place among the listeners.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: Walks the live list of listeners, so it reaches one that is added during the dispatch.
    web/intervals/rearms-after-microtasks:
      status: fail
      reason: Arms an interval again before its callback's microtasks have run.
      intermittent: true
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/broadcast:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
    web/microtasks/between-listeners/port:
      status: fail
      reason: Dispatches events in one call, with no checkpoint between the listeners of an event that it fires.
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
    web/ports/channels-share-one-order/both-directions:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/channels-share-one-order/two-channels:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/held-until-start:
      status: fail
      reason: Adding a message listener starts the port.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: A started port holds its messages again while it has no listener.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: Makes a delay above 2^31 - 1 into 1 ms, where Web IDL wraps it around.
    web/timers/older-timer-pulls-none-ahead:
      status: fail
      reason: Keeps one timer list per delay and runs all that is due in it, so an older timer pulls a later one ahead of a shorter one.
    web/timers/partial-order:
      status: fail
      reason: Keeps one timer list per delay and runs all that is due in it, so an older timer pulls a later one ahead of a shorter one.
      intermittent: true
