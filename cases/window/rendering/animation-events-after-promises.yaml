title: Animations that end in one frame settle all their promises before any fires its event
host: window
spec: [web-animations/events, web-animations/finish-notification]
why: >-
  The frame updates every animation and runs a checkpoint before it sends the events, which it sorts by the
  time for which they were due.
needs: [Element.prototype.animate]
unmodelled: The model has no animations.
code: |
  requestAnimationFrame(() => {
    for (const [name, duration] of [
      ['later', 0.2],
      ['earlier', 0.1],
    ]) {
      const animation = document.body.animate({ opacity: 0.5 }, duration);
      animation.startTime = document.timeline.currentTime;
      animation.finished.then(() => log('promise'));
      animation.onfinish = () => log(`${name} event`);
    }
  });
expect:
  order: [promise, promise, earlier event, later event]
