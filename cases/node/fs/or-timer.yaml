title: A file operation may call back before or after a timer of any delay
host: node
spec: [node/fs-any-order, node/timer-may-be-late]
why: No delay is long enough to be sure that a file has been read.
code: |
  require('fs').readFile(__filename, () => log('read'));
  setTimeout(() => log('timer'), 20);
expect:
  oneOf:
    - [read, timer]
    - [timer, read]
