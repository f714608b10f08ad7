title: Nothing that an exit listener gives the loop is run
host: node
spec: [node/exit-is-last]
why: The loop does not turn again, however ready the work is.
code: |
  function onExit(schedule) {
    process.on('exit', () => {
      log('exit');
      schedule(() => log('callback'));
      spin(3);
    });
    process.on('exit', () => log('last listener'));
  }
each:
  timer: |
    onExit((callback) => setTimeout(callback, 1));
  immediate: |
    onExit(setImmediate);
  fs: |
    onExit((callback) => require('fs').stat(__filename, callback));
expect:
  order: [exit, last listener]
