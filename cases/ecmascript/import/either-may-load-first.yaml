title: Two calls to import() may run their modules in either order
host: ecmascript
spec: [ecmascript/module-loading]
why: The host decides when each has loaded.
code: |
  import('./first.mjs');
  import('./second.mjs');
files:
  first.mjs: |
    log('first');
  second.mjs: |
    log('second');
expect:
  oneOf:
    - [first, second]
    - [second, first]
