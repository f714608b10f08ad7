title: Messages that a worker posts in the task in which it closes still arrive
host: worker
spec: [html/worker-close, html/worker-message]
why: Closing discards the worker's own tasks, not those that it queues for its owner.
code: |
  const worker = new Worker('closer.js');
  worker.onmessage = ({ data }) => log(data);
files:
  closer.js: |
    postMessage('before close');
    close();
    postMessage('after close');
    queueMicrotask(() => postMessage('from a microtask'));
expect:
  order: [before close, after close, from a microtask]
