title: A module that import() has to fetch runs after all pending microtasks
host: window
spec: [html/module-fetch, html/checkpoint-drains]
why: The fetch ends in a task, so no chain of microtasks is long enough to see the module run.
code: |
  import('./fetched.mjs').then(() => log('imported'));
  let left = 50;
  function step() {
    if (--left > 0) queueMicrotask(step);
    else log('chain end');
  }
  step();
files:
  fetched.mjs: |
    log('module');
expect:
  order: [chain end, module, imported]
