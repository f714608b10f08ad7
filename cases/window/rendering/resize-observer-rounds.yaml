title: A deeper element that a resize observer starts to observe is reported in the same frame
host: window
spec: [html/resize-observer-loop, resize-observer/broadcast, html/rendering-steps]
why: The frame gives it a second round, after the other observers of the first and before the next frame.
code: |
  const outer = document.body.appendChild(document.createElement('div'));
  const inner = outer.appendChild(document.createElement('div'));
  inner.style.height = '10px';
  const oldest = new ResizeObserver(() => log('second round'));
  new ResizeObserver(() => {
    log('first round');
    requestAnimationFrame(() => log('next frame'));
    oldest.observe(inner);
  }).observe(outer);
  new ResizeObserver(() => log('rest of first round')).observe(outer);
expect:
  order: [first round, rest of first round, second round, next frame]
