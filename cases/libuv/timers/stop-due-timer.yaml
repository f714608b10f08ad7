title: A timer can cancel another that is due in the same phase
host: libuv
spec: [libuv/timer-order]
why: The second timer has already been collected for this phase, and must be taken out again.
code: |
  const second = uv.timer();
  function cancelWith(cancel) {
    uv.timer().start(() => { log('first'); cancel(); }, 0);
    second.start(() => log('second'), 0);
    uv.timer().start(() => log('third'), 0);
    uv.run();
  }
each:
  stop:
    spec: [libuv/timer-stop]
    code: |
      cancelWith(() => second.stop());
  close:
    spec: [libuv/close-is-deferred]
    code: |
      cancelWith(() => second.close());
expect:
  order: [first, third]
