title: A worker's messages keep their order, and have none against the page's timers
host: window
spec: [html/worker-message, html/worker-event-loop, html/task-queue-choice]
why: The two loops run side by side, so not even a long delay puts the timer after the messages.
code: |
  const worker = new Worker('talker.js');
  worker.onmessage = ({ data }) => log(data);
  setTimeout(() => log('timer'), 20);
files:
  talker.js: |
    postMessage('first message');
    postMessage('second message');
expect:
  before:
    - [first message, second message]
    - [timer]
