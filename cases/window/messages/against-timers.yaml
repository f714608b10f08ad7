title: A posted message may come before, between or after two timers
host: window
spec: [html/task-queue-choice, html/window-post-message, html/timer-order]
why: >-
  Browsers happen to agree on one order, which leads people to expect it. Only the timers' own order is
  fixed.
reports:
  - https://github.com/whatwg/html/issues/4905
code: |
  addEventListener('message', () => log('message'));
  setTimeout(() => log('first timer'), 0);
  postMessage(null, '*');
  setTimeout(() => log('second timer'), 0);
expect:
  before:
    - [first timer, second timer]
    - [message]
