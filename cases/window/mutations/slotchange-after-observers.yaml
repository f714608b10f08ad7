title: slotchange fires after the pending observers, and before an observer that they wake
host: window
spec: [dom/slotchange, dom/mutation-during-notify]
why: The slot changes first and still comes second. The woken observer belongs to the next microtask.
reports:
  - https://github.com/whatwg/dom/issues/713
code: |
  const host = document.body.appendChild(document.createElement('div'));
  const slot = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
  slot.addEventListener('slotchange', () => log('slotchange'));
  const [first, second] = [document.createElement('p'), document.createElement('p')];
  new MutationObserver(() => {
    log('pending observer');
    second.setAttribute('title', 'new');
  }).observe(first, { attributes: true });
  new MutationObserver(() => log('woken observer')).observe(second, { attributes: true });
  host.appendChild(document.createElement('b'));
  first.setAttribute('title', 'new');
expect:
  order: [pending observer, slotchange, woken observer]
