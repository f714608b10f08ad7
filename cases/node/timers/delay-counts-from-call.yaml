title: A delay counts from the call, not from the start of the callback that makes it
host: node
spec: [node/timer-starts-at-call, node/timer-lists-by-expiry]
why: Node reads the clock afresh for each timer. With libuv's cached time the short one would come first.
code: |
  setImmediate(() => {
    setTimeout(() => log('long'), 10);
    spin(12);
    setTimeout(() => log('short'), 5);
  });
expect:
  order: [long, short]
