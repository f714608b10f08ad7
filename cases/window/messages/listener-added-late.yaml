title: A listener added after postMessage, even from a microtask, gets the message
host: window
spec: [html/window-post-message, html/checkpoint-drains]
why: The listeners are looked up when the task runs.
code: |
  postMessage('message', '*');
  queueMicrotask(() =>
    queueMicrotask(() => {
      addEventListener('message', ({ data }) => log(data));
      log('listening');
    }),
  );
expect:
  order: [listening, message]
