title: An exception stops the walk of a graph, and a second import() fails without running anything
host: ecmascript
spec: [ecmascript/module-evaluate-once, ecmascript/module-order, ecmascript/dynamic-import]
why: The modules after the one that threw never run.
code: |
  const load = () => import('./root.mjs').then(() => log('fulfilled'), () => log('rejected'));
  load().then(load);
files:
  root.mjs: |
    import './throws.mjs';
    import './sibling.mjs';
    log('root');
  throws.mjs: |
    log('throws');
    throw new Error('boom');
  sibling.mjs: |
    log('sibling');
expect:
  order: [throws, rejected, rejected]
