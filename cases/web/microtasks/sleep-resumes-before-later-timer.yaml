title: Code that waits on a timer's promise resumes before any later timer
host: web
spec: [html/checkpoint-after-task, html/promise-job-is-microtask, html/timer-order, html/timer-padding]
why: >-
  The first sleep ends in its timer's checkpoint. The second is a new, shorter timer, which nothing orders
  against the deadline but which must run.
reports:
  - https://github.com/sinonjs/fake-timers/issues/114
code: |
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  sleep(5)
    .then(() => {
      log('first sleep');
      return sleep(5);
    })
    .then(() => log('second sleep'));
  setTimeout(() => log('deadline'), 30);
expect:
  before:
    - [first sleep, second sleep]
    - [first sleep, deadline]
