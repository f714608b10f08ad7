title: Priorities do not order scheduler tasks against other tasks
host: window
spec: [scheduling/other-tasks, scheduling/priority-order]
why: The message may come before the user-blocking task, or after the background one.
code: |
  addEventListener('message', () => log('message'));
  scheduler.postTask(() => log('background'), { priority: 'background' });
  postMessage(null, '*');
  scheduler.postTask(() => log('user-blocking'), { priority: 'user-blocking' });
expect:
  before:
    - [user-blocking, background]
    - [message]
