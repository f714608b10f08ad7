title: The remaining listeners of an event still run after close()
host: worker
spec: [html/worker-close, dom/listener-order, html/checkpoint-after-callback]
why: They are part of the running task, and so are the checkpoints between them.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => {
    close();
    queueMicrotask(() => log('microtask'));
  };
  port2.addEventListener('message', () => log('second listener'));
  port1.postMessage(null);
expect:
  order: [microtask, second listener]
