title: An error that a worker does not cancel reaches its owner, and the worker goes on
host: worker
spec: [html/worker-error, html/worker-message, html/report-exception]
why: The owner asks only once it has heard of the error, and learns that the worker's own listener ran first.
code: |
  const worker = new Worker('thrower.js');
  worker.onerror = (event) => {
    event.preventDefault();
    log('error in the owner');
    worker.postMessage(null);
  };
  worker.onmessage = ({ data }) => log(data);
files:
  thrower.js: |
    let heard = false;
    addEventListener('error', () => (heard = true));
    onmessage = () => postMessage(heard ? 'worker heard it first' : 'worker heard nothing');
    throw new Error('thrown');
expect:
  order: [error in the owner, worker heard it first]
