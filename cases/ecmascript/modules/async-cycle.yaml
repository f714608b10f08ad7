title: An importer of one member of an async cycle waits for the whole cycle
host: ecmascript
spec: [ecmascript/module-cycle, ecmascript/module-async-dependency, ecmascript/module-ancestors]
why: It imports only the member that finishes first, but waits for the one through which the cycle was entered.
module: true
code: |
  import './root.mjs';
  import './outsider.mjs';
files:
  root.mjs: |
    import './member.mjs';
    await 0;
    log('root end');
  member.mjs: |
    import './root.mjs';
    await 0;
    log('member end');
  outsider.mjs: |
    import './member.mjs';
    log('outsider');
expect:
  order: [member end, root end, outsider]
