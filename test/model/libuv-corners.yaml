# Programs for host libuv that reach corners of the model which no case does.
a shutdown overtakes the callback of a write made before it: |
  const [stream] = uv.pipePair();
  stream.write('a', () => {
    stream.write('b', () => log('second write'));
    stream.shutdown(() => log('shutdown'));
  });
  uv.run();
a write from the callback of one that failed: |
  const [near, far] = uv.pipePair();
  far.close();
  near.write('x', (status) => { log('first ' + status); near.write('x', () => log('third')); });
  near.write('x', () => log('second'));
  uv.check().start(() => { log('check'); uv.stop(); });
  uv.run();
a peer closes with data unread: |
  const [near, far] = uv.pipePair();
  near.write('x');
  far.write('data');
  near.readStart((status, text) => log(status || text));
  far.close();
  uv.run();
data and a hang-up in one poll: |
  const [near, far] = uv.pipePair();
  near.readStart((status, text) => log(status || text));
  far.write('data');
  far.close(() => log('closed'));
  uv.run();
a pool callback cancels a request of its own batch: |
  const requests = [0, 1].map((n) =>
    uv.fsStat('.', (status) => log(n + ' ' + status + ', the other ' + requests[1 - n].cancel())));
  spin(5);
  uv.run();
a cancelled request is cancelled again from its own batch: |
  const requests = [0, 1].map((n) =>
    uv.fsStat('.', (status) => log(n + ' ' + status + ', the other ' + requests[1 - n].cancel())));
  log(requests.map((request) => request.cancel()).join());
  uv.run();
a one-shot handle is started again: |
  const signal = uv.signal();
  signal.startOneshot(() => { log('signal'); signal.start(() => log('again'), 'SIGWINCH'); }, 'SIGUSR2');
  uv.kill('SIGUSR2');
  uv.run('nowait');
  log(signal.isActive());
