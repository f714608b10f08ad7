title: In a cycle, the module that was reached last runs first
host: ecmascript
spec: [ecmascript/module-cycle, ecmascript/module-order]
why: Its import of the module that led to it is skipped.
module: true
code: |
  import './reached-first.mjs';
  import './reached-last.mjs';
  log('entry');
files:
  reached-first.mjs: |
    import './reached-last.mjs';
    log('reached first');
  reached-last.mjs: |
    import './reached-first.mjs';
    log('reached last');
expect:
  order: [reached last, reached first, entry]
