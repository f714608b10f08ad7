title: A watcher reports a change from the poll phase, and emits close from a tick
host: node
spec: [node-io/watch-in-poll, node/immediate-after-io, node/ticks-before-microtasks]
why: The change is made synchronously and reported later. The file is written again and again, as some systems
  start watching a little late.
unmodelled: The model has no file watchers.
code: |
  const fs = require('fs');
  const file = __dirname + '/watched.txt';
  const writer = setInterval(() => fs.appendFileSync(file, 'more'), 5);
  const watcher = fs.watch(file).on('close', () => log('close'));
  watcher.once('change', () => {
    log('change');
    clearInterval(writer);
    setTimeout(() => log('timer'), 1);
    setImmediate(() => log('immediate'));
    Promise.resolve().then(() => log('promise'));
    watcher.close();
    spin(3);
  });
files:
  watched.txt: |
    text
expect:
  order: [change, close, promise, immediate, timer]
