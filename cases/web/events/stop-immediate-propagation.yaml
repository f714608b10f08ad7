title: stopImmediatePropagation skips the remaining listeners, and stopPropagation does not
host: web
spec: [dom/stop-propagation, dom/stop-immediate-propagation, dom/listener-order]
why: Only the immediate form cuts the pass over one target's listeners short.
code: |
  const target = new EventTarget();
  target.addEventListener('ping', (event) => {
    event.stopPropagation();
    log('stops');
  });
  target.addEventListener('ping', (event) => {
    event.stopImmediatePropagation();
    log('stops immediately');
  });
  target.addEventListener('ping', () => log('skipped'));
  target.dispatchEvent(new Event('ping'));
  log('returned');
expect:
  order: [stops, stops immediately, returned]
