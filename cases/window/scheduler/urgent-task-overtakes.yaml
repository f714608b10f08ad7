title: A task of higher priority overtakes those that were already waiting
host: window
spec: [scheduling/priority-order]
why: The choice is made anew for every task, not once for a batch.
code: |
  scheduler.postTask(() => {
    log('first');
    scheduler.postTask(() => log('urgent'), { priority: 'user-blocking' });
  });
  scheduler.postTask(() => log('second'));
expect:
  order: [first, urgent, second]
