title: A file operation that is under way keeps the loop alive
host: node
spec: [node/alive-while-referenced, node/before-exit]
why: The request counts as work until its callback has run. The promise alone would not.
code: |
  process.on('beforeExit', () => log('beforeExit'));
each:
  callback: |
    require('fs').readFile(__filename, () => log('done'));
  promise:
    spec: [node/fs-promises]
    code: |
      require('fs').promises.readFile(__filename).then(() => log('done'));
expect:
  order: [done, beforeExit]
