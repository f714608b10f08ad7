title: An element that can no longer be focused keeps the focus until after the resize observers
host: window
spec: [html/focus-fixup, html/rendering-steps]
why: Disabling the button changes nothing until that step of the frame.
unmodelled: The model has no focus.
code: |
  const button = document.body.appendChild(document.createElement('button'));
  const report = (when) =>
    log(`${when} ${document.activeElement === button ? 'focused' : 'not focused'}`);
  requestAnimationFrame(() => {
    button.focus();
    button.disabled = true;
    new ResizeObserver((entries, observer) => {
      report('resize observer');
      observer.disconnect();
      setTimeout(() => report('timer'), 0);
    }).observe(button);
  });
  requestAnimationFrame(() => report('frame callback'));
expect:
  order: [frame callback focused, resize observer focused, timer not focused]
