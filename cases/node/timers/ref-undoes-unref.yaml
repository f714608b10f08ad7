title: One ref undoes any number of calls of unref
host: node
spec: [node/timer-unref, node/alive-while-referenced]
why: Being referenced is a flag and not a count.
code: |
  process.on('exit', () => log('exit'));
  const timer = setTimeout(() => log('timer'), 2);
  timer.unref();
  timer.unref();
  timer.ref();
expect:
  order: [timer, exit]
