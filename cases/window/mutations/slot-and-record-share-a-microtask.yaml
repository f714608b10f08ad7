title: A slot change and a mutation record queue one microtask between them
host: window
spec: [dom/mutation-microtask, dom/slotchange, dom/mutation-during-notify, html/microtask-order]
why: A second one would be ahead of the callback, and would deliver the observer's own mutation too soon.
origin: hunt on Firefox 153.9.0esr, host window, seed 1, program 113
code: |
  const host = document.createElement('div');
  host.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
  let calls = 0;
  new MutationObserver(() => {
    log(`call ${++calls}`);
    if (calls === 1) host.setAttribute('title', 'again');
  }).observe(host, { attributes: true });
  host.appendChild(document.createElement('b'));
  host.setAttribute('title', 'new');
  queueMicrotask(() => log('microtask'));
expect:
  order: [call 1, microtask, call 2]
