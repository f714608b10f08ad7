title: An event goes down to its target and then back up
host: window
spec: [dom/event-path]
why: The place in the path decides, not the order in which the listeners were added.
code: |
  const outer = document.createElement('div');
  const inner = outer.appendChild(document.createElement('p'));
  outer.addEventListener('ping', () => log('outer bubbles'));
  inner.addEventListener('ping', () => log('inner bubbles'));
  inner.addEventListener('ping', () => log('inner captures'), true);
  outer.addEventListener('ping', () => log('outer captures'), true);
  inner.dispatchEvent(new Event('ping', { bubbles: true }));
expect:
  order: [outer captures, inner captures, inner bubbles, outer bubbles]
