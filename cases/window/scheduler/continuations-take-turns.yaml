title: Continuations of one priority run in order, each in a task of its own
host: window
spec: [scheduling/yield-continuation, scheduling/priority-order, html/checkpoint-after-task]
why: The task only resolves a promise, so it is the checkpoint at its end that resumes the function.
code: |
  async function work(name) {
    await scheduler.yield();
    log(`${name} 1`);
    await scheduler.yield();
    log(`${name} 2`);
  }
  work('first');
  work('second');
expect:
  order: [first 1, second 1, first 2, second 2]
