title: A module that throws runs again when it is next required
host: node
spec: [node/require-forgets-failure]
why: An ES module would remember its error instead.
code: |
  for (let attempt = 0; attempt < 2; attempt++) {
    try {
      require('./failing.cjs');
    } catch (error) {
      log('caught');
    }
  }
files:
  failing.cjs: |
    log('module runs');
    throw new Error('failing');
expect:
  order: [module runs, caught, module runs, caught]
