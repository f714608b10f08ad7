title: A worker's scheduler orders tasks and continuations by priority
host: worker
spec: [scheduling/priority-order, scheduling/yield-continuation]
why: Each global has a scheduler, and a worker's follows the same rules on its own loop.
code: |
  scheduler.postTask(() => log('background'), { priority: 'background' });
  scheduler.postTask(() => log('user-visible'));
  scheduler.yield().then(() => log('continuation'));
  scheduler.postTask(() => log('user-blocking'), { priority: 'user-blocking' });
expect:
  order: [user-blocking, continuation, user-visible, background]
