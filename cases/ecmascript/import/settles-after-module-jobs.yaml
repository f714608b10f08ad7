title: A job that a module queues runs before its importer hears of it
host: ecmascript
spec: [ecmascript/dynamic-import, ecmascript/jobs-in-order]
why: The promise of `import()` is resolved only in a reaction to the evaluation, so even a second link of the
  module's chain is ahead.
code: |
  import('./module.mjs').then(() => log('imported'));
files:
  module.mjs: |
    Promise.resolve().then(() => log('first link')).then(() => log('second link'));
expect:
  order: [first link, second link, imported]
