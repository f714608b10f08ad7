title: An event dispatched by a listener is finished before the next listener of the outer event
host: web
spec: [dom/dispatch-is-synchronous, dom/listener-order]
why: Dispatches nest like function calls. The inner event is not queued behind the outer one.
code: |
  const target = new EventTarget();
  target.addEventListener('outer', () => {
    target.dispatchEvent(new Event('inner'));
    log('first outer');
  });
  target.addEventListener('outer', () => log('second outer'));
  target.addEventListener('inner', () => log('inner'));
  target.dispatchEvent(new Event('outer'));
expect:
  order: [inner, first outer, second outer]
