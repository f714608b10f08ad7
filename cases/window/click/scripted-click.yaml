title: No microtask runs between the listeners of click()
host: window
spec: [html/synthetic-click, html/no-checkpoint-under-script, dom/event-path]
why: >-
  The script that called click() is still on the stack. This is why a test that clicks by script can see
  another order than a user does.
code: |
  const button = document.body.appendChild(document.createElement('button'));
  for (const [name, target] of [
    ['button', button],
    ['body', document.body],
  ]) {
    target.addEventListener('click', () => {
      log(name);
      Promise.resolve().then(() => log(`${name} reaction`));
    });
  }
  button.click();
  log('script end');
expect:
  order: [button, body, script end, button reaction, body reaction]
