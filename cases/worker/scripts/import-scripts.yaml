title: importScripts runs its scripts in order, with no checkpoint and no task in between
host: worker
spec: [html/worker-import-scripts, html/no-checkpoint-under-script]
why: The importing script stays on the stack while the others are fetched and run.
code: |
  setTimeout(() => log('timer'), 0);
  importScripts('first.js', 'second.js');
  log('returned');
files:
  first.js: |
    queueMicrotask(() => log('microtask'));
    log('first');
  second.js: |
    log('second');
expect:
  order: [first, second, returned, microtask, timer]
