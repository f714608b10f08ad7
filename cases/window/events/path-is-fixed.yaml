title: An event keeps its path when a listener moves the target
host: window
spec: [dom/event-path]
why: The path is worked out before the first listener runs, so the event bubbles to the old parent.
code: |
  const oldParent = document.createElement('div');
  const newParent = document.createElement('div');
  const target = oldParent.appendChild(document.createElement('p'));
  target.addEventListener('ping', () => {
    newParent.appendChild(target);
    log('moved');
  });
  oldParent.addEventListener('ping', () => log('old parent'));
  newParent.addEventListener('ping', () => log('new parent'));
  target.dispatchEvent(new Event('ping', { bubbles: true }));
expect:
  order: [moved, old parent]
