title: setPriority fires prioritychange at once, and leaves a task with a priority of its own alone
host: window
spec: [scheduling/priority-change, scheduling/priority-order]
why: A task that is given both a priority and a signal follows the signal only for aborting.
code: |
  const controller = new TaskController({ priority: 'background' });
  const { signal } = controller;
  signal.onprioritychange = () => log('prioritychange');
  scheduler.postTask(() => log('own priority'), { signal, priority: 'user-visible' });
  scheduler.postTask(() => log('follows the signal'), { signal });
  controller.setPriority('user-blocking');
  log('script end');
expect:
  order: [prioritychange, script end, follows the signal, own priority]
