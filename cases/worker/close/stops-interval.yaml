title: An interval that closes its worker does not tick again
host: worker
spec: [html/worker-close, html/interval-rearm]
why: Nothing clears the interval. It is armed again, and its task is dropped.
code: |
  let ticks = 0;
  setInterval(() => {
    log(`tick ${++ticks}`);
    if (ticks === 2) close();
  }, 0);
expect:
  order: [tick 1, tick 2]
