title: A timer and a message may run in either order
host: web
spec: [html/task-queue-choice]
why: >-
  There is no one queue of events. Each task source keeps its own order, and the loop chooses freely among
  them, even when the timer has long been due.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => log('message');
  setTimeout(() => log('timer'), 0);
  spin(5);
  port1.postMessage(null);
expect:
  oneOf:
    - [timer, message]
    - [message, timer]
