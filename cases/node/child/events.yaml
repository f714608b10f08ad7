title: A child emits spawn first and close last, and its exit may come before, between or after its output
host: node
spec:
  - node-io/child-spawn-first
  - node-io/child-close-last
  - node-io/child-exit-or-output
  - node-io/readable-end
why: The pipe and the exit are separate events for the loop. Only close waits for both.
# An event cannot be probed for. spawn came in the same Node releases as this module.
needs: [node:diagnostics_channel]
unmodelled: The model has no child processes.
code: |
  const child = require('child_process').spawn(process.execPath, [__dirname + '/child.cjs']);
  for (const event of ['spawn', 'exit', 'close']) child.on(event, () => log(event));
  for (const event of ['data', 'end']) child.stdout.on(event, () => log(event));
files:
  child.cjs: |
    process.stdout.write('x');
expect:
  before:
    - [spawn, data, end, close]
    - [spawn, exit, close]
