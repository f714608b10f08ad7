title: close() discards the tasks that are already queued
host: worker
spec: [html/worker-close]
why: Both tasks are ready before the first runs. Its microtask is the last thing that the worker does.
code: |
  let calls = 0;
  function callback() {
    if (++calls === 2) return log('discarded task');
    close();
    queueMicrotask(() => log('last microtask'));
  }
each:
  timer: |
    setTimeout(callback, 0);
    setTimeout(callback, 0);
    spin(5);
  port-message: |
    const { port1, port2 } = new MessageChannel();
    port2.onmessage = callback;
    port1.postMessage(null);
    port1.postMessage(null);
  broadcast: |
    const sender = new BroadcastChannel('discards-queued-tasks');
    const receiver = new BroadcastChannel('discards-queued-tasks');
    receiver.onmessage = callback;
    sender.postMessage(null);
    sender.postMessage(null);
  scheduler: |
    scheduler.postTask(callback);
    scheduler.postTask(callback);
expect:
  order: [last microtask]
