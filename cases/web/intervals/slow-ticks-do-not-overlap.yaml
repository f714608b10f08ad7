title: Callbacks that take longer than their delay never overlap
host: web
spec: [html/task-runs-to-completion]
why: >-
  An interval and a timeout that sets itself again are alike in this, even when the timeout is set before
  the slow work.
code: |
  let runs = 0;
  function work() {
    log(`start ${++runs}`);
    if (runs <= 2) spin(15);
    log(`end ${runs}`);
  }
each:
  interval:
    spec: [html/interval-rearm]
    code: |
      const id = setInterval(() => {
        work();
        if (runs === 2) clearInterval(id);
      }, 1);
  recursive-timeout:
    spec: [html/timer-task]
    code: |
      setTimeout(function again() {
        if (runs === 0) setTimeout(again, 1);
        work();
      }, 1);
expect:
  order: [start 1, end 1, start 2, end 2]
