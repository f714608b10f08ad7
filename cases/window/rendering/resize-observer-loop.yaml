title: A frame calls resize observers again for deeper elements, and leaves the rest to the next frame
host: window
spec: [html/resize-observer-loop, resize-observer/broadcast, html/checkpoint-after-callback]
why: >-
  The first round calls the observers oldest first. The child that it resizes gets a second round, but the
  parent resized there is too shallow, which is reported as an error.
unmodelled: The model has no layout.
code: |
  const outer = document.body.appendChild(document.createElement('div'));
  const inner = outer.appendChild(document.createElement('div'));
  outer.style.cssText = inner.style.cssText = 'width: 50px; height: 50px';
  addEventListener('error', (event) => {
    event.preventDefault();
    log('loop error');
  });
  let calls = 0;
  const older = new ResizeObserver(() => {
    log(`outer ${++calls}`);
    if (calls > 1) return;
    queueMicrotask(() => log('microtask'));
    requestAnimationFrame(() => log('next frame'));
    new ResizeObserver(() => {
      log('inner');
      outer.style.width = '60px';
    }).observe(inner);
  });
  new ResizeObserver((entries, newer) => {
    log('newer observer');
    newer.disconnect();
  }).observe(outer);
  older.observe(outer);
expect:
  order: [outer 1, microtask, newer observer, inner, loop error, next frame, outer 2]
