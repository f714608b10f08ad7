title: A promised timer resumes its caller between the timers set before and after it
host: node
spec: [node/timer-promises, node/timer-list-fifo, node/drain-between-timers]
why: It is an ordinary timer whose callback resolves the promise.
code: |
  function between(wait) {
    setTimeout(() => log('before'), 2);
    wait(2).then(() => log('resumed'));
    setTimeout(() => log('after'), 2);
    spin(4);
  }
each:
  set-timeout: |
    between(require('timers/promises').setTimeout);
  scheduler-wait:
    needs: [node:timers/promises.scheduler]
    code: |
      between((delay) => require('timers/promises').scheduler.wait(delay));
  promisify: |
    between(require('util').promisify(setTimeout));
expect:
  order: [before, resumed, after]
