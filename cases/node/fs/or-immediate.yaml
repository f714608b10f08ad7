title: A file operation may call back before or after an immediate, however long the script spins
host: node
spec: [node/fs-calls-back-in-poll, node/fs-any-order]
why: Spinning does not make a pool thread run, so the operation can always miss the next poll.
code: |
  setImmediate(() => log('immediate'));
  require('fs').stat(__filename, () => log('stat'));
  spin(5);
expect:
  oneOf:
    - [stat, immediate]
    - [immediate, stat]
