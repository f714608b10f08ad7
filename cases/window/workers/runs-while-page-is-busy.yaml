title: A worker's timers run while the page is busy
host: window
spec: [html/worker-event-loop, html/worker-message]
why: >-
  The page blocks, and then asks whether a tick fell inside that time. It asks again until one has, so a
  slow machine only takes longer.
unmodelled: The log depends on readings of the clock in two event loops.
code: |
  const worker = new Worker('ticker.js');
  worker.onmessage = ({ data: ticked }) => {
    if (ticked) {
      worker.terminate();
      return log('worker ticked meanwhile');
    }
    const start = Date.now();
    spin(60);
    worker.postMessage([start, Date.now()]);
  };
files:
  ticker.js: |
    const ticks = [];
    setInterval(() => ticks.push(Date.now()), 5);
    onmessage = ({ data: [start, end] }) =>
      postMessage(ticks.some((time) => start + 5 < time && time < end - 5));
    postMessage(false);
expect:
  order: [worker ticked meanwhile]
