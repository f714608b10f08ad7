title: A frame may come before, between or after two tasks
host: window
spec: [html/rendering-opportunity, html/task-queue-choice, html/timer-order]
why: >-
  The page is not rendered after every task. The browser chooses when, and even a task longer than a frame
  does not force it.
code: |
  requestAnimationFrame(() => log('frame'));
  setTimeout(() => {
    spin(20);
    log('first timer');
  }, 0);
  setTimeout(() => log('second timer'), 0);
expect:
  before:
    - [first timer, second timer]
    - [frame]
