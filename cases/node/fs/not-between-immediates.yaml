title: A file operation that an immediate starts does not call back before the next immediate
host: node
spec: [node/fs-calls-back-in-poll, node/immediate-fifo, node/phase-order]
why: >-
  The spin lets the operation finish, but its callback belongs to the poll phase, and the check phase first
  runs every immediate that was waiting.
origin: hunt on Deno 2.9.6, host node, seed 1
code: |
  setImmediate(() => {
    require('fs').access(__filename, () => log('file callback'));
    spin(20);
  });
  setImmediate(() => log('second immediate'));
expect:
  order: [second immediate, file callback]
