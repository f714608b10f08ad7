title: An event dispatched inside a microtask starts no checkpoint of its own
host: web
spec: [html/no-checkpoint-under-script, html/microtask-order, dom/dispatch-is-synchronous]
why: >-
  A host that drains the queue whenever a listener returns would run the waiting microtask in the middle of
  the first.
code: |
  const target = new EventTarget();
  target.addEventListener('ping', () => log('listener'));
  queueMicrotask(() => {
    target.dispatchEvent(new Event('ping'));
    log('first end');
  });
  queueMicrotask(() => log('second'));
expect:
  order: [listener, first end, second]
