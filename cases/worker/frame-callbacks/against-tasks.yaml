title: A worker's frame may come before, between or after two tasks
host: worker
spec: [html/worker-rendering, html/task-source-order]
why: The loop may render after any task, and never has to.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data }) => log(data);
  requestAnimationFrame(() => log('frame'));
  port1.postMessage('first message');
  port1.postMessage('second message');
expect:
  before:
    - [first message, second message]
    - [frame]
