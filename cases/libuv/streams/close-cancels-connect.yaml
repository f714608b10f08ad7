title: Closing a socket cancels its connection attempt
host: libuv
spec: [libuv/close-settles-requests]
why: The request calls back with ECANCELED although the refusal may already have arrived.
code: |
  const tcp = uv.tcp();
  tcp.connectRefused((status) => log(status));
  tcp.close(() => log('closed'));
  log('returned');
  uv.run();
expect:
  order: [returned, ECANCELED, closed]
