title: An animation's promise settles at once, and its event waits for the next frame
host: window
spec: [web-animations/finish-notification, web-animations/events, html/rendering-steps]
why: >-
  The event comes before the frame's callbacks, so a callback that its listener requests still runs in that
  frame, with the same timestamp.
needs: [Element.prototype.animate]
unmodelled: The model has no animations.
code: |
  const animation = document.body.animate({ opacity: 0.5 }, 1e6);
  let frameTime;
  requestAnimationFrame((time) => {
    frameTime = time;
    log('frame callback');
  });
  animation.onfinish = () => {
    log('finish event');
    requestAnimationFrame((time) => log(time === frameTime ? 'same frame' : 'next frame'));
  };
  animation.finished.then(() => log('finished promise'));
  animation.finish();
  queueMicrotask(() => log('microtask'));
expect:
  order: [finished promise, microtask, finish event, frame callback, same frame]
