title: Ticks and microtasks that queue each other all run before the loop goes on
host: node
spec: [node/drain-until-empty]
why: Node goes back and forth between the two queues until both are empty.
code: |
  setImmediate(() => log('immediate'));
  function round(n) {
    Promise.resolve().then(() => {
      log('promise ' + n);
      process.nextTick(() => { log('tick ' + n); if (n < 3) round(n + 1); });
    });
  }
  round(1);
expect:
  order: [promise 1, tick 1, promise 2, tick 2, promise 3, tick 3, immediate]
