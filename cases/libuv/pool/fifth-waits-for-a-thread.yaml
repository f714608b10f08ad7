title: A fifth request cannot be the first to call back
host: libuv
spec: [libuv/pool-four-threads, libuv/pool-calls-back-in-poll]
why: It gets a thread only when that thread has reported another request.
code: |
  let isFirst = true;
  function report(label) {
    if (isFirst) log(label);
    isFirst = false;
  }
  for (let n = 1; n <= 4; n++) uv.fsStat('.', () => report('one of the first four'));
  uv.fsStat('.', () => report('fifth'));
  uv.run();
expect:
  order: [one of the first four]
