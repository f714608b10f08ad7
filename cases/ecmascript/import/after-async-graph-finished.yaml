title: A module that once waited for a top-level await does not hold up a later importer
host: ecmascript
spec: [ecmascript/module-ancestors, ecmascript/module-order, ecmascript/dynamic-import]
why: It has no await of its own, and must be marked as finished when it has run.
reports:
  - https://github.com/quickjs-ng/quickjs/pull/1646
code: |
  import('./waited.mjs').then(() => import('./late.mjs')).then(() => log('imported'));
files:
  slow.mjs: |
    await 0;
  waited.mjs: |
    import './slow.mjs';
    log('waited');
  late.mjs: |
    import './waited.mjs';
    log('late');
expect:
  order: [waited, late, imported]
