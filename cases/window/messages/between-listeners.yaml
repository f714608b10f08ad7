title: Microtasks run between the listeners of a posted message
host: window
spec: [html/window-post-message, html/checkpoint-after-callback, dom/listener-order]
why: >-
  An emulator dispatches the event from its own JavaScript, where the engine cannot run microtasks between
  two calls.
reports:
  - https://github.com/bigeasy/indexeddb/issues/24
code: |
  addEventListener('message', () => {
    log('first listener');
    Promise.resolve().then(() => log('reaction'));
  });
  addEventListener('message', () => log('second listener'));
  postMessage(null, '*');
expect:
  order: [first listener, reaction, second listener]
