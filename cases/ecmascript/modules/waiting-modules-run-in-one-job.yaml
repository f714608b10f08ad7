title: The modules that waited for an async module run in one job
host: ecmascript
spec: [ecmascript/module-ancestors, ecmascript/run-to-completion]
why: A job that one of them queues runs only after the last.
module: true
code: |
  import './middle.mjs';
  log('entry');
files:
  middle.mjs: |
    import './slow.mjs';
    log('middle');
    Promise.resolve().then(() => log('job'));
  slow.mjs: |
    await 0;
expect:
  order: [middle, entry, job]
