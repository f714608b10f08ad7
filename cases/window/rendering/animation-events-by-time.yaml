title: A frame fires animation events in the order of the times for which they were due
host: window
spec: [web-animations/events, web-animations/finish-notification]
why: Both animations are moved into the past at once. The one whose event is queued last ended first.
needs: [Element.prototype.animate]
unmodelled: The model has no animations.
code: |
  requestAnimationFrame(() => {
    for (const [name, duration] of [
      ['ended later', 900],
      ['ended earlier', 100],
    ]) {
      const animation = document.body.animate({ opacity: 0.5 }, duration);
      animation.onfinish = () => log(name);
      animation.startTime = document.timeline.currentTime - 1000;
    }
  });
expect:
  order: [ended earlier, ended later]
