title: A delayed task that is aborted while it waits never joins the queue
host: worker
spec: [scheduling/delay, scheduling/abort]
why: >-
  The promise is rejected without waiting for the delay. The last task has the same delay, so it would come
  after the aborted one.
code: |
  const controller = new AbortController();
  scheduler
    .postTask(() => log('aborted task'), { delay: 5, signal: controller.signal })
    .catch(() => log('rejected'));
  scheduler.postTask(() => log('last task'), { delay: 5 });
  controller.abort();
  queueMicrotask(() => log('microtask'));
expect:
  order: [rejected, microtask, last task]
