title: terminate() drops the messages that the worker has already posted
host: worker
spec: [html/worker-terminate, html/worker-message]
why: The stall lets the second message reach the owner's queue, which terminating empties.
code: |
  const worker = new Worker('talker.js');
  worker.onmessage = ({ data }) => {
    log(data);
    spin(20);
    worker.terminate();
    setTimeout(() => log('timer'), 10);
  };
files:
  talker.js: |
    postMessage('first message');
    postMessage('second message');
expect:
  order: [first message, timer]
