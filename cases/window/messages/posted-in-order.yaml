title: Messages posted to a window arrive in order, each in a task with its own checkpoint
host: window
spec: [html/window-post-message, html/task-source-order, html/checkpoint-after-callback]
why: A host that delivers all waiting messages in one batch leaves the reactions until the end.
code: |
  addEventListener('message', ({ data }) => {
    log(data);
    Promise.resolve().then(() => log(`${data} reaction`));
  });
  postMessage('first', '*');
  postMessage('second', '*');
  log('script end');
expect:
  order: [script end, first, first reaction, second, second reaction]
