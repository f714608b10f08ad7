title: A one-shot signal handle calls back once and lets the loop end
host: libuv
spec: [libuv/signal-oneshot, libuv/alive]
why: The unreferenced second handle is there so that the second signal does not end the process.
code: |
  const guard = uv.signal();
  guard.start(() => {}, 'SIGUSR2');
  guard.unref();
  uv.signal().startOneshot(() => log('signal'), 'SIGUSR2');
  uv.kill('SIGUSR2');
  uv.kill('SIGUSR2');
  log(uv.run() ? 'alive' : 'dead');
expect:
  order: [signal, dead]
