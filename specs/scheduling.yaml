source: Prioritized Task Scheduling
clauses:
  post-task:
    area: Scheduling
    rule: postTask runs its callback in a task of its own, and settles its promise once the callback and its microtasks are done.
    url: https://wicg.github.io/scheduling-apis/#schedule-a-posttask-task
    strength: normative

  priority-order:
    area: Scheduling
    rule: Of the scheduler's waiting tasks, the oldest of the highest priority runs next.
    url: https://wicg.github.io/scheduling-apis/#select-the-next-scheduler-task-queue-from-all-schedulers
    strength: normative

  other-tasks:
    area: Scheduling
    rule: A scheduler task, whatever its priority, has no order against the tasks of other sources.
    url: https://wicg.github.io/scheduling-apis/#sec-patches-html-event-loop-processing
    strength: normative
    freedom: true

  delay:
    area: Scheduling
    rule: A delayed task joins its queue only when its delay has passed, and after those posted before it with an equal or shorter delay.
    url: https://wicg.github.io/scheduling-apis/#schedule-a-posttask-task
    strength: normative

  abort:
    area: Scheduling
    rule: Aborting a task's signal rejects its promise at once and takes the task out of its queue.
    url: https://wicg.github.io/scheduling-apis/#create-a-task-handle
    strength: normative

  priority-change:
    area: Scheduling
    rule: setPriority moves the signal's waiting tasks, which keep their age, and fires prioritychange before it returns. A task with a priority of its own stays.
    url: https://wicg.github.io/scheduling-apis/#tasksignal-signal-priority-change
    strength: normative

  yield-continuation:
    area: Scheduling
    rule: yield() resolves in a task that comes before the other tasks of its priority, and after those of a higher one.
    url: https://wicg.github.io/scheduling-apis/#scheduler-task-queue-effective-priority
    strength: normative

  yield-inherits:
    area: Scheduling
    rule: yield() takes the priority and signal of the scheduler task that it is called from, also across await and queueMicrotask. From any other task it is user-visible.
    url: https://wicg.github.io/scheduling-apis/#schedule-a-yield-continuation
    strength: normative

  yield-in-idle-callback:
    area: Scheduling
    rule: yield() in an idle callback has background priority.
    url: https://wicg.github.io/scheduling-apis/#sec-patches-invoke-idle-callbacks
    strength: normative
