title: The modules that waited for an async module run in the order that they would have had without it
host: ecmascript
spec: [ecmascript/module-ancestors]
why: Going up from the async module, either depth first or level by level, gives another order.
module: true
code: |
  import './first.mjs';
  import './second.mjs';
  import './third.mjs';
  import './fourth.mjs';
files:
  slow.mjs: |
    await 0;
  first.mjs: |
    import './slow.mjs';
    log('first');
  second.mjs: |
    import './first.mjs';
    log('second');
  third.mjs: |
    import './slow.mjs';
    log('third');
  fourth.mjs: |
    import './first.mjs';
    log('fourth');
expect:
  order: [first, second, third, fourth]
