title: Two intervals with one delay take turns
host: web
spec: [html/interval-rearm, html/timer-order, html/task-source-order]
why: Each is armed again behind the other, so neither can run twice in a row.
code: |
  for (const name of ['first', 'second']) {
    let ticks = 0;
    const id = setInterval(() => {
      log(`${name} ${++ticks}`);
      if (ticks === 2) clearInterval(id);
    }, 5);
  }
expect:
  order: [first 1, second 1, first 2, second 2]
