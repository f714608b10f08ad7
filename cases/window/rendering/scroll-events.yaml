title: Each element that scrolled fires one scroll event, in the order in which they first scrolled
host: window
spec: [cssom-view/scroll, html/rendering-steps, html/checkpoint-after-callback]
why: >-
  Scrolling only notes the element for the next frame, where a second scroll of the same element adds
  nothing.
needs: [Element.prototype.scrollIntoView]
unmodelled: The model has no layout.
code: |
  const [upper, lower] = ['upper', 'lower'].map((name) => {
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = 'height: 20px; overflow: scroll';
    box.innerHTML = '<div style="height: 200px"></div>';
    box.onscroll = () => {
      log(name);
      queueMicrotask(() => log(`${name} microtask`));
    };
    return box;
  });
  requestAnimationFrame(() => log('frame callback'));
  lower.scrollTop = 10;
  upper.scrollTop = 10;
  lower.scrollTop = 20;
  log('script end');
expect:
  order: [script end, lower, lower microtask, upper, upper microtask, frame callback]
