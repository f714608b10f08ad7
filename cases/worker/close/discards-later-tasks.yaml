title: A task queued after close() never runs
host: worker
spec: [html/worker-close]
why: The closing flag stays set, so the timer and the message are dropped as they are queued.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => log('message');
  close();
  setTimeout(() => log('timer'), 0);
  port1.postMessage(null);
  spin(5);
  queueMicrotask(() => log('last microtask'));
expect:
  order: [last microtask]
