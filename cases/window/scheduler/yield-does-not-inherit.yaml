title: A background task does not pass its priority to other callbacks that it causes
host: window
spec: [scheduling/yield-inherits, scheduling/yield-continuation]
why: >-
  The priority goes with a reaction from where it was added, not from where its promise was resolved, and
  does not go with a timer at all.
code: |
  function yieldAmongTasks() {
    scheduler.postTask(() => log('user-visible task'));
    scheduler.yield().then(() => log('continuation'));
  }
each:
  timer: |
    scheduler.postTask(() => setTimeout(yieldAmongTasks, 0), { priority: 'background' });
  reaction-added-outside: |
    new Promise((resolve) => scheduler.postTask(resolve, { priority: 'background' })).then(yieldAmongTasks);
expect:
  order: [continuation, user-visible task]
