title: dispatchEvent calls the listeners in the order in which they were added, and then returns
host: web
spec: [dom/dispatch-is-synchronous, dom/listener-order]
why: Dispatching queues nothing. An object with handleEvent takes its place like a function.
code: |
  const target = new EventTarget();
  target.addEventListener('ping', () => log('first'));
  target.addEventListener('ping', { handleEvent: () => log('second') });
  target.addEventListener('ping', () => log('third'));
  target.dispatchEvent(new Event('ping'));
  log('returned');
expect:
  order: [first, second, third, returned]
