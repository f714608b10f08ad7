title: import() of a module that is awaiting as another's dependency settles only when that module ends
host: ecmascript
spec: [ecmascript/module-evaluate-once, ecmascript/dynamic-import]
why: >-
  The module has no promise of its own yet, since nobody asked for it by itself. Settling early hands out a
  namespace whose bindings are not initialized.
origin: hunt on Node.js 26.15.1, host node, seed 2, program 345
code: |
  import('./importer.mjs');
files:
  importer.mjs: |
    import './slow.mjs';
    import './sibling.mjs';
  sibling.mjs: |
    import('./slow.mjs').then(() => log('imported'));
  slow.mjs: |
    // Two loads, to give a wrong answer time to arrive.
    await import('./first.mjs');
    await import('./second.mjs');
    log('slow end');
  first.mjs: |
    export {};
  second.mjs: |
    export {};
expect:
  order: [slow end, imported]
