title: No job runs between the modules of a graph that does not await
host: ecmascript
spec: [ecmascript/module-order, ecmascript/run-to-completion]
why: The whole graph is evaluated in one synchronous walk.
module: true
code: |
  import './first.mjs';
  import './second.mjs';
  log('entry');
files:
  first.mjs: |
    log('first');
    Promise.resolve().then(() => log('job'));
  second.mjs: |
    log('second');
expect:
  order: [first, second, entry, job]
