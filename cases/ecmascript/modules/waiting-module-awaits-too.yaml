title: A waiting module that has an await of its own starts in its place, and does not hold up the others
host: ecmascript
spec: [ecmascript/module-ancestors, ecmascript/module-async-dependency]
why: Only its own importers go on waiting.
module: true
code: |
  import './awaits.mjs';
  import './plain.mjs';
  log('entry');
files:
  slow.mjs: |
    await 0;
  awaits.mjs: |
    import './slow.mjs';
    log('awaits start');
    await 0;
    log('awaits end');
  plain.mjs: |
    import './slow.mjs';
    log('plain');
expect:
  order: [awaits start, plain, awaits end, entry]
