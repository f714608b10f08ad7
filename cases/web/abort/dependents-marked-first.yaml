title: A dependent signal is already aborted when its source's event fires
host: web
spec: [dom/dependent-signals]
why: >-
  All signals get their reason before any listener runs, so a listener that aborts the other source cannot
  get in first.
code: |
  const first = new AbortController();
  const second = new AbortController();
  const either = AbortSignal.any([first.signal, second.signal]);
  first.signal.onabort = () => {
    second.abort('second');
    log('source listener end');
  };
  either.onabort = () => log(`aborted by ${either.reason}`);
  first.abort('first');
expect:
  order: [source listener end, aborted by first]
