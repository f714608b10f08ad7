title: A task whose priority changes keeps its age
host: window
spec: [scheduling/priority-change, scheduling/priority-order]
why: It joins the user-visible tasks at the place of its posting and not at the end.
code: |
  const controller = new TaskController({ priority: 'background' });
  scheduler.postTask(() => log('older'));
  scheduler.postTask(() => log('raised'), { signal: controller.signal });
  scheduler.postTask(() => log('newer'));
  controller.setPriority('user-visible');
expect:
  order: [older, raised, newer]
