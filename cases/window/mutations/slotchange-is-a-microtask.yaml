title: slotchange fires once, from the microtask that the first change queued
host: window
spec: [dom/slotchange, dom/mutation-microtask, html/microtask-order]
why: It shares the mutation observers' microtask, also when there is no observer.
unmodelled: The model has no shadow trees.
code: |
  const host = document.body.appendChild(document.createElement('div'));
  const slot = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
  slot.addEventListener('slotchange', () => log('slotchange'));
  queueMicrotask(() => log('microtask before'));
  host.appendChild(document.createElement('b'));
  queueMicrotask(() => log('microtask after'));
  host.appendChild(document.createElement('i'));
expect:
  order: [microtask before, slotchange, microtask after]
