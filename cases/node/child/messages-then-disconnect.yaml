title: A forked child's messages arrive in order and before disconnect
host: node
spec: [node-io/child-messages]
why: They travel through one pipe, whose end is the disconnection. The child waits to be asked, and to have
  sent both.
unmodelled: The model has no child processes.
code: |
  const child = require('child_process').fork(__dirname + '/child.cjs', [], { execArgv: [], silent: true });
  child.on('message', (text) => log(text));
  child.on('disconnect', () => log('disconnect'));
  child.send('ask');
files:
  child.cjs: |
    process.once('message', () => {
      process.send('first');
      process.send('second', () => process.disconnect());
    });
expect:
  order: [first, second, disconnect]
