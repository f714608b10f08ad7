title: A task's promise settles after its microtasks and before the next task
host: window
spec: [scheduling/post-task, html/checkpoint-after-callback, html/checkpoint-after-task]
why: >-
  The callback's own checkpoint comes before the promise is resolved, and the checkpoint at the end of the
  task runs the reaction.
code: |
  scheduler
    .postTask(() => queueMicrotask(() => queueMicrotask(() => log('nested microtask'))))
    .then(() => log('settled'));
  scheduler.postTask(() => log('next task'));
expect:
  order: [nested microtask, settled, next task]
