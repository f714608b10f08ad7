title: A page and its frame share one microtask queue
host: window
spec: [html/microtask-order]
why: The queue belongs to the event loop, not to a global.
code: |
  const child = document.body.appendChild(document.createElement('iframe')).contentWindow;
  queueMicrotask(() => log('first in the parent'));
  child.queueMicrotask(() => log('in the child'));
  queueMicrotask(() => log('second in the parent'));
expect:
  order: [first in the parent, in the child, second in the parent]
