title: A module runs again once its cache entry is deleted
host: node
spec: [node/require-caches]
why: require.cache is the real cache, not a copy.
code: |
  require('./module.cjs');
  delete require.cache[require.resolve('./module.cjs')];
  log('deleted');
  require('./module.cjs');
files:
  module.cjs: |
    log('module runs');
expect:
  order: [module runs, deleted, module runs]
