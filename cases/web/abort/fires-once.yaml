title: abort() fires its event at once, and only the first time
host: web
spec: [dom/signal-abort]
why: The signal counts as aborted before its listeners run, so a call from inside one does nothing either.
code: |
  const controller = new AbortController();
  controller.signal.onabort = () => {
    log('abort event');
    controller.abort();
  };
  controller.abort();
  log('first call returned');
  controller.abort();
  log('second call returned');
expect:
  order: [abort event, first call returned, second call returned]
