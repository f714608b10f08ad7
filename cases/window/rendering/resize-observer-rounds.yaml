title: An element observed by a resize observer's callback is reported in the same frame only if it lies deeper
host: window
spec: [html/resize-observer-loop, resize-observer/broadcast, html/rendering-steps]
why: >-
  The child gets a second round. The parent is too shallow for one, so the frame reports an error and leaves
  it until after the next frame's callbacks.
code: |
  addEventListener('error', (event) => {
    event.preventDefault();
    log('loop error');
  });
  const parent = document.body.appendChild(document.createElement('div'));
  const middle = parent.appendChild(document.createElement('div'));
  const child = middle.appendChild(document.createElement('div'));
  child.style.height = '10px';
  new ResizeObserver(() => {
    log('middle');
    requestAnimationFrame(() => log('next frame'));
    new ResizeObserver(() => log('parent')).observe(parent);
    new ResizeObserver(() => log('child')).observe(child);
  }).observe(middle);
expect:
  order: [middle, child, loop error, next frame, parent]
