title: An unreferenced immediate does not start the loop
host: node
spec: [node/immediate-unref, node/unreferenced-work-is-dropped]
why: With nothing referenced there is no check phase for it to run in.
code: |
  process.on('exit', () => log('exit'));
each:
  callback: |
    setImmediate(() => log('immediate')).unref();
  promise:
    spec: [node/timer-promises]
    code: |
      require('timers/promises').setImmediate(null, { ref: false }).then(() => log('immediate'));
expect:
  order: [exit]
