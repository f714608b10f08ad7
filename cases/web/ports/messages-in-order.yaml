title: Messages through one port arrive in order, and one posted by a listener goes last
host: web
spec: [html/port-message-task, html/task-source-order]
why: Each message is a task at the end of the port's queue.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data }) => {
    if (data === 'first') port1.postMessage('nested');
    log(data);
  };
  port1.postMessage('first');
  port1.postMessage('second');
expect:
  order: [first, second, nested]
