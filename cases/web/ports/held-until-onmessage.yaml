title: Messages posted before onmessage is set are delivered afterwards, from a task
host: web
spec: [html/port-start, html/port-message-task]
why: The port keeps what arrives while nobody listens, and the setter only starts the queue.
code: |
  const { port1, port2 } = new MessageChannel();
  port1.postMessage('message');
  setTimeout(() => {
    port2.onmessage = ({ data }) => log(data);
    queueMicrotask(() => log('microtask'));
  }, 5);
expect:
  order: [microtask, message]
