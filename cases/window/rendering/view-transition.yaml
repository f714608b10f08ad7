title: A view transition calls its update callback after the next frame's callbacks and resize observers
host: window
spec: [view-transitions/update-callback, html/rendering-steps]
why: >-
  The old state is captured late in that frame. The transition is ready only after the callback's promise
  has settled.
needs: [document.startViewTransition]
unmodelled: The model has no view transitions.
code: |
  const box = document.body.appendChild(document.createElement('div'));
  box.style.height = '10px';
  const transition = document.startViewTransition(() => log('update callback'));
  transition.ready.then(() => {
    log('ready');
    transition.skipTransition();
  });
  transition.updateCallbackDone.then(() => log('update done'));
  new ResizeObserver(() => log('resize observer')).observe(box);
  requestAnimationFrame(() => log('frame callback'));
expect:
  order: [frame callback, resize observer, update callback, update done, ready]
