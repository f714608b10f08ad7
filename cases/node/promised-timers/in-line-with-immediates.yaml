title: A promised immediate resumes its caller between the immediates set before and after it
host: node
spec: [node/timer-promises, node/immediate-fifo, node/drain-between-immediates]
why: It is an ordinary immediate whose callback resolves the promise. So is scheduler.yield, which has no
  priority here.
code: |
  function between(wait) {
    setImmediate(() => log('before'));
    wait().then(() => log('resumed'));
    setImmediate(() => log('after'));
  }
each:
  set-immediate: |
    between(require('timers/promises').setImmediate);
  scheduler-yield:
    needs: [node:timers/promises.scheduler]
    code: |
      between(() => require('timers/promises').scheduler.yield());
  promisify: |
    between(require('util').promisify(setImmediate));
expect:
  order: [before, resumed, after]
