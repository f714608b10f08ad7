title: In a cycle, the second module gets the first one's unfinished exports
host: node
spec: [node/require-cycle, node/require-is-synchronous]
why: A module is cached before it runs, so the cycle neither loops nor waits.
code: |
  log('entry sees ' + require('./first.cjs').state);
files:
  first.cjs: |
    exports.state = 'unfinished';
    require('./second.cjs');
    exports.state = 'finished';
    log('first ends');
  second.cjs: |
    log('second sees ' + require('./first.cjs').state);
expect:
  order: [second sees unfinished, first ends, entry sees finished]
