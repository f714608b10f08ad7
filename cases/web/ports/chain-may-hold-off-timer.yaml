title: A due timer may come anywhere in a chain of messages, but never ahead of a message's microtask
host: web
spec: [html/task-queue-choice, html/port-message-task, html/checkpoint-after-callback]
why: HTML promises no fairness among task sources, so messages that answer one another may all go first.
reports:
  - https://github.com/nodejs/node/pull/29315
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data: count }) => {
    if (count === 1) setTimeout(() => log('timer'), 0);
    if (count < 3) port1.postMessage(count + 1);
    spin(2);
    queueMicrotask(() => log(`message ${count}`));
  };
  port1.postMessage(1);
expect:
  before:
    - [message 1, message 2, message 3]
    - [message 1, timer]
