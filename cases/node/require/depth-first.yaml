title: require runs a module, and what that requires, before it returns
host: node
spec: [node/require-is-synchronous]
why: 'Unlike an import, it is not hoisted: the module runs at the point of the call.'
code: |
  log('entry starts');
  require('./outer.cjs');
  log('entry ends');
files:
  outer.cjs: |
    log('outer starts');
    require('./inner.cjs');
    log('outer ends');
  inner.cjs: |
    log('inner');
expect:
  order: [entry starts, outer starts, inner, outer ends, entry ends]
