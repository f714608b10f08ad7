title: A microtask runs before the next task of the same source, whatever the source
host: web
spec: [html/checkpoint-after-callback]
why: A host that delivers all that is ready in one batch leaves the microtask until after the second callback.
code: |
  let calls = 0;
  function callback() {
    if (++calls === 2) return log('second task');
    log('first task');
    queueMicrotask(() => log('microtask'));
  }
each:
  timers-of-two-delays:
    spec: [html/timer-order, html/task-source-order]
    code: |
      setTimeout(callback, 1);
      setTimeout(callback, 2);
      spin(5);
  interval:
    spec: [html/interval-rearm]
    code: |
      const id = setInterval(() => {
        callback();
        if (calls === 2) clearInterval(id);
      }, 0);
  port:
    spec: [html/port-message-task, html/task-source-order]
    code: |
      const { port1, port2 } = new MessageChannel();
      port2.onmessage = callback;
      port1.postMessage(null);
      port1.postMessage(null);
  broadcast:
    spec: [html/broadcast-order, html/task-source-order]
    code: |
      const sender = new BroadcastChannel('between-tasks');
      const receiver = new BroadcastChannel('between-tasks');
      receiver.onmessage = callback;
      sender.postMessage(null);
      sender.postMessage(null);
  abort-timeout:
    spec: [dom/abort-timeout, html/task-source-order]
    code: |
      const signals = [AbortSignal.timeout(1), AbortSignal.timeout(1)];
      for (const signal of signals) signal.onabort = callback;
      spin(5);
      setTimeout(() => {}, 10); // A timeout signal alone keeps no server process alive.
expect:
  order: [first task, microtask, second task]
