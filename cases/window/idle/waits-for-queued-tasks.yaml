title: An idle callback waits until no task is queued
host: window
spec: [html/idle-period]
why: Each message queues the next before its task ends, so the loop is never idle until the last.
code: |
  requestIdleCallback(() => log('idle callback'));
  let left = 3;
  function receive() {
    if (--left > 0) post();
    else log('last message');
  }
each:
  window-messages:
    spec: [html/window-post-message]
    code: |
      const post = () => postMessage(null, '*');
      addEventListener('message', receive);
      post();
  port-messages:
    spec: [html/port-message-task]
    code: |
      const { port1, port2 } = new MessageChannel();
      const post = () => port1.postMessage(null);
      port2.onmessage = receive;
      post();
expect:
  order: [last message, idle callback]
