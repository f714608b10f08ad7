title: A second import() of a module that is awaiting settles only when that module ends
host: ecmascript
spec: [ecmascript/module-evaluate-once, ecmascript/dynamic-import]
why: The module runs once. It is kept waiting on another load, to give a wrong answer time to arrive.
reports:
  - https://github.com/oven-sh/bun/issues/29221
code: |
  const imported = () => log('imported');
  import('./slow.mjs').then(imported);
  import('./slow.mjs').then(imported);
files:
  slow.mjs: |
    log('slow start');
    await import('./other.mjs');
    log('slow end');
  other.mjs: |
    export {};
expect:
  order: [slow start, slow end, imported, imported]
