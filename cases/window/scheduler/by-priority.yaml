title: Scheduler tasks run by priority, and within a priority oldest first
host: window
spec: [scheduling/priority-order, scheduling/post-task]
why: A task with no priority is user-visible.
code: |
  scheduler.postTask(() => log('background'), { priority: 'background' });
  scheduler.postTask(() => log('default'));
  scheduler.postTask(() => log('user-visible'), { priority: 'user-visible' });
  scheduler.postTask(() => log('user-blocking'), { priority: 'user-blocking' });
  queueMicrotask(() => log('microtask'));
expect:
  order: [microtask, user-blocking, default, user-visible, background]
