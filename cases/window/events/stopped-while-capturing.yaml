title: An event stopped by a capturing listener at its target skips the target's other pass
host: window
spec: [dom/stop-propagation, dom/event-path]
why: The capturing pass is finished, and the pass for the other listeners counts as a later stop on the path.
code: |
  const target = document.createElement('p');
  target.addEventListener('ping', () => log('plain'));
  target.addEventListener(
    'ping',
    (event) => {
      event.stopPropagation();
      log('stops');
    },
    true,
  );
  target.addEventListener('ping', () => log('also capturing'), true);
  target.dispatchEvent(new Event('ping'));
  log('returned');
expect:
  order: [stops, also capturing, returned]
