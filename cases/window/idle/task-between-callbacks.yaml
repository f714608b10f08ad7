title: A task queued by one idle callback may run before or after the next
host: window
spec: [idle/period-choice, idle/callback-order, html/task-queue-choice]
why: >-
  Only the start of an idle period needs empty queues. Once it has begun, its callbacks are tasks like any
  other.
code: |
  addEventListener('message', () => log('message'));
  requestIdleCallback(() => {
    log('first callback');
    postMessage(null, '*');
  });
  requestIdleCallback(() => log('second callback'));
expect:
  before:
    - [first callback, second callback]
    - [first callback, message]
