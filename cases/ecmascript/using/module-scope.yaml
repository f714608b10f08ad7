title: A module's importer waits until its top-level await using resources are disposed of
host: ecmascript
spec: [ecmascript/dispose-order, ecmascript/module-async-dependency, ecmascript/module-async-finish]
why: The declaration makes the module async, and the disposal is part of its body.
module: true
code: |
  import './owner.mjs';
  log('importer');
files:
  owner.mjs: |
    await using resource = {
      async [Symbol.asyncDispose]() {
        await 0;
        log('disposed');
      },
    };
    log('owner');
expect:
  order: [owner, disposed, importer]
