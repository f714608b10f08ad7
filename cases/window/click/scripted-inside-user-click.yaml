title: An event dispatched inside a user's click gets no checkpoints of its own
host: window
spec: [html/no-checkpoint-under-script, html/checkpoint-after-callback, html/user-interaction-task]
why: >-
  What counts is the depth of the stack. The inner listener's microtask waits for the outer listener, and no
  longer.
needs: [trusted-click]
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.id = 'click-me';
  button.addEventListener('ping', () => queueMicrotask(() => log('microtask')));
  button.addEventListener('ping', () => log('second inner listener'));
  button.addEventListener('click', () => {
    button.dispatchEvent(new Event('ping'));
    log('first outer listener end');
  });
  button.addEventListener('click', () => log('second outer listener'));
expect:
  order: [second inner listener, first outer listener end, microtask, second outer listener]
