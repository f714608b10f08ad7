title: A value that passes through a then with no handler has its then read once
host: ecmascript
spec: [ecmascript/reaction-job, ecmascript/resolve-value, ecmascript/jobs-in-order]
why: The reaction hands the value to the next promise's resolve function, and only that looks at it.
origin: hunt on core-js 3.52.0, host ecmascript, seed 3, program 175
code: |
  const first = Promise.resolve({ get then() { log('then read'); } });
  first.then(() => log('earlier reaction'));
  first.then().then(() => log('next link'));
expect:
  order: [then read, earlier reaction, then read, next link]
