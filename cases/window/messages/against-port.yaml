title: A window's message and a port's message may arrive in either order
host: window
spec: [html/task-queue-choice]
why: Both are called postMessage, but they use different task sources.
code: |
  const { port1, port2 } = new MessageChannel();
  window.onmessage = port2.onmessage = ({ data }) => log(data);
  postMessage('window', '*');
  port1.postMessage('port');
expect:
  oneOf:
    - [window, port]
    - [port, window]
