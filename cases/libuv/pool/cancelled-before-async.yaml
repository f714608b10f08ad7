title: A cancelled request calls back in the very next poll, ahead of the async handles
host: libuv
spec: [libuv/pool-cancel, libuv/pool-any-order, libuv/async-creation-order]
why: Completions arrive through the loop's own async handle, which is older than any other. A request that
  could not be cancelled may take any time.
code: |
  const wake = uv.async(() => { log('async'); wake.close(); });
  wake.send();
  const request = uv.fsStat('.', () => log('stat'));
  log(request.cancel() === 0 ? 'cancelled' : 'busy');
  uv.run();
expect:
  oneOf:
    - [cancelled, stat, async]
    - [busy, stat, async]
    - [busy, async, stat]
