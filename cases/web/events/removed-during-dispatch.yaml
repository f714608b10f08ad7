title: A listener removed during a dispatch is not called
host: web
spec: [dom/listener-removed, dom/listener-order]
why: >-
  The copy of the list still holds it, but it is marked as removed. Adding it again makes a new listener,
  which is not in the copy.
code: |
  const target = new EventTarget();
  const doomed = () => log('removed listener');
  function dispatchWith(remove, options) {
    target.addEventListener('ping', () => {
      log('remover');
      remove();
    });
    target.addEventListener('ping', doomed, options);
    target.addEventListener('ping', () => log('last'));
    target.dispatchEvent(new Event('ping'));
  }
each:
  removed: dispatchWith(() => target.removeEventListener('ping', doomed));
  added-again:
    spec: [dom/listener-snapshot]
    code: |
      dispatchWith(() => {
        target.removeEventListener('ping', doomed);
        target.addEventListener('ping', doomed);
      });
  aborted:
    spec: [dom/listener-signal]
    code: |
      const controller = new AbortController();
      dispatchWith(() => controller.abort(), { signal: controller.signal });
expect:
  order: [remover, last]
