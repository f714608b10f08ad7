title: A continuation has the priority of the task that it continues
host: window
spec: [scheduling/yield-inherits, scheduling/yield-continuation]
why: >-
  A background task's continuation waits for a user-visible task, where one of the default priority would
  overtake it.
code: |
  function yieldAmongTasks() {
    scheduler.postTask(() => log('background task'), { priority: 'background' });
    scheduler.yield().then(() => log('continuation'));
    scheduler.postTask(() => log('user-visible task'));
  }
each:
  directly: |
    scheduler.postTask(yieldAmongTasks, { priority: 'background' });
  from-a-microtask: |
    scheduler.postTask(() => queueMicrotask(yieldAmongTasks), { priority: 'background' });
  after-awaiting-a-timer: |
    scheduler.postTask(
      async () => {
        await new Promise((resolve) => setTimeout(resolve, 0));
        yieldAmongTasks();
      },
      { priority: 'background' },
    );
  from-an-idle-callback:
    spec: [scheduling/yield-in-idle-callback]
    code: |
      requestIdleCallback(yieldAmongTasks);
expect:
  order: [user-visible task, continuation, background task]
