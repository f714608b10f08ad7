title: A reaction waits for the whole stack to empty, not for the function that resolved its promise
host: ecmascript
spec: [ecmascript/run-to-completion, ecmascript/trigger-reactions]
why: Resolving queues the job, and the caller of the resolving function still runs to its end first.
code: |
  let resolve;
  new Promise((r) => (resolve = r)).then(() => log('reaction'));
  function settle() {
    resolve();
    log('function end');
  }
  settle();
  log('caller end');
expect:
  order: [function end, caller end, reaction]
