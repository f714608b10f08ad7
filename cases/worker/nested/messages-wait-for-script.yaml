title: Messages posted to a new worker wait for its script and microtasks, and keep their order
host: worker
spec: [html/worker-start, html/worker-message, html/checkpoint-after-callback]
why: The handler is set only by a microtask of the worker's script, and still misses nothing.
code: |
  const worker = new Worker('echo.js');
  worker.onmessage = ({ data }) => log(data);
  worker.postMessage('first');
  worker.postMessage('second');
files:
  echo.js: |
    queueMicrotask(() => {
      onmessage = ({ data }) => {
        postMessage(data);
        queueMicrotask(() => postMessage(`${data} microtask`));
      };
    });
    postMessage('script');
expect:
  order: [script, first, first microtask, second, second microtask]
