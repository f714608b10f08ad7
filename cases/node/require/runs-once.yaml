title: A module runs once, however often and from wherever it is required
host: node
spec: [node/require-caches]
why: The cache is keyed by the resolved file name.
code: |
  log(require('./shared.cjs') === require('./other.cjs') ? 'same exports' : 'different exports');
files:
  shared.cjs: |
    log('shared runs');
  other.cjs: |
    module.exports = require('./shared.cjs');
expect:
  order: [shared runs, same exports]
