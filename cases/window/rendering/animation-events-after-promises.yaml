title: Animations that end in one frame settle all their promises before any fires its event
host: window
spec: [web-animations/events, web-animations/finish-notification]
why: >-
  The frame updates every animation and runs a checkpoint before it sends the events. These are due at the
  same time, so the older animation's comes first.
needs: [Element.prototype.animate]
unmodelled: The model has no animations.
code: |
  requestAnimationFrame(() => {
    for (const name of ['older', 'newer']) {
      const animation = document.body.animate({ opacity: 0.5 }, 1);
      animation.startTime = document.timeline.currentTime;
      animation.finished.then(() => log('promise'));
      animation.onfinish = () => log(`${name} event`);
    }
  });
expect:
  order: [promise, promise, older event, newer event]
