title: Aborting a waiting task rejects its promise at once, and the task never runs
host: window
spec: [scheduling/abort, dom/signal-abort]
why: >-
  The rejection is one of the signal's abort steps, so its reaction is queued before anything that an abort
  listener queues.
code: |
  const controller = new TaskController();
  controller.signal.onabort = () => queueMicrotask(() => log('listener microtask'));
  scheduler
    .postTask(() => log('aborted task'), { signal: controller.signal })
    .catch(() => log('rejected'));
  scheduler.postTask(() => log('last task'));
  controller.abort();
expect:
  order: [rejected, listener microtask, last task]
