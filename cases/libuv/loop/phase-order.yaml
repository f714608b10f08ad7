title: One iteration runs pending, idle, prepare, poll, check and close callbacks, after the timers already due
host: libuv
spec:
  - libuv/timers-before-loop
  - libuv/phase-order
  - libuv/pending-phase
  - libuv/write-callback-deferred
  - libuv/async-wakes-poll
  - libuv/close-is-deferred
why: Everything is set up in the reverse of the order in which it runs, so only the phases can explain the result.
code: |
  const once = (handle, label) => handle.start(() => { log(label); handle.stop(); });
  uv.timer().close(() => log('close'));
  once(uv.check(), 'check');
  const wake = uv.async(() => { log('poll'); wake.unref(); });
  wake.send();
  once(uv.prepare(), 'prepare');
  once(uv.idle(), 'idle');
  uv.pipePair()[0].write('x', () => log('pending'));
  uv.timer().start(() => log('timer'), 0);
  uv.run();
expect:
  order: [timer, pending, idle, prepare, poll, check, close]
