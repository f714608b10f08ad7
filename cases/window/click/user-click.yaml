title: Microtasks run between the listeners of a user's click
host: window
spec: [html/user-interaction-task, html/checkpoint-after-callback, dom/event-path]
why: >-
  The browser dispatches the event with no script on the stack, so each listener is followed by a
  checkpoint. Compare the same listeners under click().
needs: [trusted-click]
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.id = 'click-me';
  for (const [name, target] of [
    ['button', button],
    ['body', document.body],
  ]) {
    target.addEventListener('click', () => {
      log(name);
      Promise.resolve().then(() => log(`${name} reaction`));
    });
  }
expect:
  order: [button, button reaction, body, body reaction]
