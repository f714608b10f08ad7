title: focus() fires blur and then focus before it returns
host: window
spec: [html/focus-events, html/no-checkpoint-under-script]
why: The events are dispatched inside the call, so the first listener's microtask waits for the script.
unmodelled: The model has no focus.
code: |
  const [first, second] = [1, 2].map(() => document.body.appendChild(document.createElement('input')));
  first.focus();
  first.onblur = () => {
    log('blur');
    queueMicrotask(() => log('microtask'));
  };
  second.onfocus = () => log('focus');
  second.focus();
  log('returned');
  first.onblur = second.onfocus = null;
expect:
  order: [blur, focus, returned, microtask]
