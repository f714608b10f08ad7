title: An executor runs inside the Promise constructor, and goes on after it resolves
host: ecmascript
spec: [ecmascript/executor, ecmascript/run-to-completion, ecmascript/then-settled]
why: Nothing about `new Promise` is deferred. Only the reaction waits.
code: |
  new Promise((resolve) => {
    log('executor');
    resolve();
    log('after resolve');
  }).then(() => log('reaction'));
  log('script end');
expect:
  order: [executor, after resolve, script end, reaction]
