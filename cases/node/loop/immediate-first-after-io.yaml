title: From an I/O callback, an immediate runs before a timer, even one that is already due
host: node
spec: [node/immediate-after-io, node/phase-order]
why: The check phase follows the poll phase, and timers come only after that.
code: |
  function callback() {
    setTimeout(() => log('timer'), 0);
    setImmediate(() => log('immediate'));
    spin(3);
  }
each:
  read-file:
    spec: [node/fs-calls-back-in-poll]
    code: |
      require('fs').readFile(__filename, callback);
  failed-stat:
    spec: [node/fs-calls-back-in-poll]
    code: |
      require('fs').stat(__filename + '.missing', callback);
  fs-promise:
    spec: [node/fs-promises]
    code: |
      require('fs').promises.stat(__filename).then(callback);
  pbkdf2:
    spec: [node/crypto-uses-pool]
    code: |
      require('crypto').pbkdf2('password', 'salt', 1, 8, 'sha256', callback);
  message:
    spec: [node/port-delivers-in-poll]
    code: |
      const { port1, port2 } = new (require('worker_threads').MessageChannel)();
      port2.once('message', callback);
      port1.postMessage('');
expect:
  order: [immediate, timer]
