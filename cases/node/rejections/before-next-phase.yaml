title: A rejection from the last immediate is reported before a timer that is due
host: node
spec: [node/rejections-after-drain, node/unhandled-rejection, node/timers-end-iteration]
why: The report is part of the drain that ends the check phase, also when the rejection takes a job to arrive.
origin: hunt on Deno 2.9.6, host node, seed 2, program 106
code: |
  process.on('unhandledRejection', () => log('unhandled'));
  setImmediate(() => {
    Promise.reject(new Error('rejected')).then(() => log('fulfilled'));
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
expect:
  order: [unhandled, timer]
