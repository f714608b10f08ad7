title: A send from the handle's own callback gives another callback, in the next iteration
host: libuv
spec: [libuv/async-coalesces, libuv/async-wakes-poll, libuv/async-creation-order, libuv/phase-order]
why: The flag is cleared before the callback, so the send is not lost, and each wake-up visits a handle once.
code: |
  let count = 0;
  const wake = uv.async(() => {
    log('callback ' + ++count);
    if (count === 1) wake.send();
    else wake.close();
  });
  const check = uv.check();
  check.start(() => { log('check'); check.stop(); });
  wake.send();
  uv.run();
expect:
  order: [callback 1, check, callback 2]
