title: An await that is not evaluated does not suspend
host: ecmascript
spec: [ecmascript/async-start]
why: Only reaching an await suspends. Having one in the other branch of an expression does not.
code: |
  (async function (cached) {
    log(cached || (await 'fetched'));
  })('cached');
  log('script end');
expect:
  order: [cached, script end]
