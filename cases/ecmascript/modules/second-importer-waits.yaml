title: A second importer of a module that is awaiting waits for it too
host: ecmascript
spec: [ecmascript/module-async-dependency, ecmascript/module-ancestors]
why: Having started is not the same as having finished.
reports:
  - https://github.com/oven-sh/bun/pull/30262
module: true
code: |
  import './slow.mjs';
  import './second-importer.mjs';
  log('entry');
files:
  slow.mjs: |
    log('slow start');
    await 0;
    log('slow end');
  second-importer.mjs: |
    import './slow.mjs';
    log('second importer');
expect:
  order: [slow start, slow end, second importer, entry]
