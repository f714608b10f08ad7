title: A reaction runs after the script, even if its promise is already fulfilled
host: ecmascript
spec: [ecmascript/run-to-completion, ecmascript/then-settled]
why: Calling `then` only queues a job, and no job starts while the script is running.
code: |
  log('script start');
  Promise.resolve().then(() => log('reaction'));
  log('script end');
expect:
  order: [script start, script end, reaction]
