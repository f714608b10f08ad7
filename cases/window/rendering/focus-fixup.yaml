title: An element that can no longer be focused keeps the focus until after the resize observers
host: window
spec: [html/focus-fixup, html/rendering-steps, html/focus-events]
why: >-
  focus() fires its event at once, but disabling the button changes nothing until that step of the next
  frame.
unmodelled: The model has no focus or layout.
code: |
  const button = document.body.appendChild(document.createElement('button'));
  const report = (when) =>
    log(`${when} ${document.activeElement === button ? 'focused' : 'not focused'}`);
  button.focus();
  button.disabled = true;
  report('script');
  requestAnimationFrame(() => report('frame callback'));
  new ResizeObserver((entries, observer) => {
    report('resize observer');
    observer.disconnect();
    setTimeout(() => report('timer'), 0);
  }).observe(button);
expect:
  order: [script focused, frame callback focused, resize observer focused, timer not focused]
