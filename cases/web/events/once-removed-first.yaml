title: A once listener is gone before it runs
host: web
spec: [dom/listener-once, dom/dispatch-is-synchronous]
why: The event that it dispatches itself reaches only the other listener.
code: |
  const target = new EventTarget();
  let calls = 0;
  target.addEventListener(
    'ping',
    () => {
      log('once');
      if (++calls === 1) target.dispatchEvent(new Event('ping'));
    },
    { once: true },
  );
  target.addEventListener('ping', () => log('always'));
  target.dispatchEvent(new Event('ping'));
expect:
  order: [once, always, always]
