title: A cleared timer never runs, whichever function cleared it
host: web
spec: [html/timer-clear, html/timer-order]
why: >-
  Timeouts and intervals share one set of ids. The timer is already due when it is cleared, and its
  neighbours keep their order.
code: |
  function clearWhenDue(set, clear) {
    setTimeout(() => log('timer before'), 0);
    const id = set(() => log('cleared timer'), 0);
    setTimeout(() => log('timer after'), 0);
    spin(5);
    clear(id);
  }
each:
  timeout: clearWhenDue(setTimeout, clearTimeout);
  interval: clearWhenDue(setInterval, clearInterval);
  timeout-as-interval: clearWhenDue(setTimeout, clearInterval);
  interval-as-timeout: clearWhenDue(setInterval, clearTimeout);
expect:
  order: [timer before, timer after]
