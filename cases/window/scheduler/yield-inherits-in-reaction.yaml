title: A reaction that a task adds to a settled promise passes on the task's priority
host: window
spec: [scheduling/yield-inherits, scheduling/yield-continuation]
why: The priority is noted when `then` is called, whether or not the promise has settled by then.
origin: hunt on Firefox 153.9.0esr, host window, seed 2, program 1167
code: |
  const urgent = { priority: 'user-blocking' };
  scheduler.postTask(() => {
    Promise.resolve().then(() => scheduler.yield().then(() => log('continuation')));
  }, urgent);
  scheduler.postTask(() => log('second task'), urgent);
expect:
  order: [continuation, second task]
