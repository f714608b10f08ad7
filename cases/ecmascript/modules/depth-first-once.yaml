title: Modules run depth first in the order of their imports, each once
host: ecmascript
spec: [ecmascript/module-order]
why: Import declarations take effect before any statement of the module, wherever they stand.
module: true
code: |
  log('entry');
  import './left.mjs';
  import './right.mjs';
files:
  left.mjs: |
    import './shared.mjs';
    log('left');
  right.mjs: |
    import './deep.mjs';
    import './shared.mjs';
    log('right');
  shared.mjs: |
    log('shared');
  deep.mjs: |
    log('deep');
expect:
  order: [shared, left, deep, right, entry]
