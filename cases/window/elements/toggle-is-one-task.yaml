title: Several changes to a details element fire one toggle, in the place of the last
host: window
spec: [html/details-toggle, html/task-source-order]
why: >-
  Each change takes the waiting task out of the queue and adds a new one, so the first element ends up
  behind the second.
code: |
  const [first, second] = ['first', 'second'].map((name) => {
    const details = document.body.appendChild(document.createElement('details'));
    details.addEventListener('toggle', () => log(`${name} toggles`));
    return details;
  });
  first.open = true;
  second.open = true;
  first.open = false;
  first.open = true;
  queueMicrotask(() => log('microtask'));
expect:
  order: [microtask, second toggles, first toggles]
