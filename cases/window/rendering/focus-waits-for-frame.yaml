title: No task takes the focus from a disabled element before the next frame
host: window
spec: [html/focus-fixup, html/rendering-steps]
why: >-
  A browser that does it from a timer shows that only when the timer beats the frame, so the case tries ten
  times, each just after a frame.
unmodelled: The model has no focus.
code: |
  const button = document.body.appendChild(document.createElement('button'));
  (async () => {
    for (let i = 0; i < 10; i++) {
      await new Promise((resolve) => setTimeout(resolve, 0));
      button.disabled = false;
      button.focus();
      button.disabled = true;
      await new Promise((resolve) => requestAnimationFrame(resolve));
      if (document.activeElement !== button) return log('lost before the frame');
    }
    log('kept until the frame');
  })();
expect:
  order: [kept until the frame]
