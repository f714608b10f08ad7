title: Aborting a fetch rejects its promise at once
host: window
spec: [fetch/abort, dom/signal-abort]
why: >-
  The rejection is an abort step and waits for no networking task, so its reaction is ahead of a microtask
  queued after the call.
needs: [http-server]
unmodelled: The model has no network.
code: |
  const controller = new AbortController();
  fetch('data.txt', { signal: controller.signal }).catch(() => log('rejected'));
  controller.abort();
  queueMicrotask(() => log('later microtask'));
  log('script end');
files:
  data.txt: |
    text
expect:
  order: [script end, rejected, later microtask]
