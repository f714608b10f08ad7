# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  libuv@1.44:
    libuv/alive/timers-in-last-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so the loop ends before the due timer.
    libuv/run/nowait-runs-new-timer:
      status: fail
      reason: The nowait mode runs timers only before its iteration.
    libuv/run/once-runs-timers-once:
      status: fail
      reason: The once mode runs timers both before and after its iteration.
    libuv/run/stop-finishes-iteration:
      status: fail
      reason: Timers run at the start of an iteration, so uv_stop leaves the due timer out.
    libuv/run/stop-from-first-timers:
      status: fail
      reason: The first timers belong to the first iteration, which goes on after uv_stop.
    libuv/run/timers-last/nowait:
      status: fail
      reason: The once and nowait modes run due timers before the other phases.
    libuv/run/timers-last/once:
      status: fail
      reason: The once and nowait modes run due timers before the other phases.
    libuv/timers/due-during-phase-waits:
      status: fail
      reason: A timer that falls due during a timers phase runs in that same phase.
    libuv/timers/zero-from-timer-waits:
      status: fail
      reason: A zero timer started by a timer runs in the same timers phase.
