title: A slow callback is not interrupted or moved to the back of the queue
host: web
spec: [html/task-runs-to-completion, html/timer-order, html/task-source-order]
why: The second timer falls due while the first is busy, and waits for as long as that takes.
code: |
  setTimeout(() => {
    log('slow start');
    spin(60);
    log('slow end');
  }, 0);
  setTimeout(() => log('waiting timer'), 5);
expect:
  order: [slow start, slow end, waiting timer]
