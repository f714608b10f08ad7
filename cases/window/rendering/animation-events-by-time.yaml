title: A frame fires the events of CSS animations in the order of the times for which they were due
host: window
spec: [web-animations/events]
why: Both start together and usually end within one frame. The one that comes first in the tree ends last.
needs: [Element.prototype.getAnimations]
unmodelled: The model has no animations.
code: |
  document.head.appendChild(document.createElement('style')).textContent = '@keyframes fade { to { opacity: 0 } }';
  requestAnimationFrame(() => {
    for (const duration of ['2ms', '1ms']) {
      const box = document.body.appendChild(document.createElement('div'));
      box.style.animation = `fade ${duration}`;
      box.onanimationend = () => log(`${duration} ends`);
      box.getAnimations()[0].startTime = document.timeline.currentTime;
    }
  });
expect:
  order: [1ms ends, 2ms ends]
