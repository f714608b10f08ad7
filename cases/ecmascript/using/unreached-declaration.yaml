title: A scope that is left before its await using declaration does not suspend
host: ecmascript
spec: [ecmascript/dispose-registration, ecmascript/async-start]
why: Only a declaration that was evaluated makes the end of the scope await.
code: |
  (async function (leave) {
    block: {
      using reached = { [Symbol.dispose]: () => log('disposed') };
      if (leave) break block;
      await using unreached = null;
    }
    log('after block');
  })(true);
  log('script end');
expect:
  order: [disposed, after block, script end]
