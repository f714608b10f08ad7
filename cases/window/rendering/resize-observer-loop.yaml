title: A frame calls resize observers again for deeper elements, and leaves the rest to the next frame
host: window
spec: [html/resize-observer-loop, resize-observer/broadcast, html/checkpoint-after-callback]
why: >-
  The first round calls the observers oldest first. The child that it resizes gets a second round, but the
  parent resized there is too shallow, which is reported as an error.
needs: [ResizeObserver]
unmodelled: The model has no layout.
code: |
  const view = document.body.appendChild(document.createElement('iframe')).contentWindow;
  const outer = view.document.body.appendChild(document.createElement('div'));
  const inner = outer.appendChild(document.createElement('div'));
  outer.style.cssText = inner.style.cssText = 'width: 50px; height: 50px';
  view.onerror = () => log('loop error');
  let calls = 0;
  new view.ResizeObserver(() => {
    log(`outer ${++calls}`);
    if (calls > 1) return;
    queueMicrotask(() => log('microtask'));
    view.requestAnimationFrame(() => log('next frame'));
    new view.ResizeObserver(() => {
      log('inner');
      outer.style.width = '60px';
    }).observe(inner);
  }).observe(outer);
  new view.ResizeObserver((entries, newer) => {
    log('newer observer');
    newer.disconnect();
  }).observe(outer);
expect:
  order: [outer 1, microtask, newer observer, inner, loop error, next frame, outer 2]
