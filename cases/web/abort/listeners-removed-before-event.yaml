title: Listeners tied to a signal are removed before its abort event fires
host: web
spec: [dom/listener-signal, dom/signal-abort]
why: >-
  Removing them is one of the signal's abort steps, which all come before the event, even before a listener
  that is older.
code: |
  const controller = new AbortController();
  const target = new EventTarget();
  controller.signal.addEventListener('abort', () => {
    log('abort event');
    target.dispatchEvent(new Event('ping'));
  });
  target.addEventListener('ping', () => log('tied listener'), { signal: controller.signal });
  target.addEventListener('ping', () => log('free listener'));
  controller.abort();
expect:
  order: [abort event, free listener]
