title: The process ends although a callback is still waiting for something
host: node
spec: [node/alive-while-referenced]
why: Only referenced timers, immediates, handles and requests count as work.
code: |
  process.on('exit', () => log('exit'));
  const callback = () => log('callback');
each:
  promise: |
    new Promise(() => {}).then(callback);
  listener: |
    new (require('events'))().on('event', callback);
  port-close-listener:
    spec: [node/port-ref]
    code: |
      new (require('worker_threads').MessageChannel)().port1.on('close', callback);
expect:
  order: [exit]
