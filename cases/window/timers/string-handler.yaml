title: A handler is turned into a string before its timer starts, and runs as a script
host: window
spec: [html/timer-string-handler, html/timer-order, html/checkpoint-after-callback]
why: >-
  The timer set by toString is the older of the two. A script is followed by a checkpoint just as a function
  is.
code: |
  setTimeout(
    {
      toString() {
        setTimeout("queueMicrotask(() => log('microtask')); log('inner')", 0);
        return "log('outer')";
      },
    },
    0,
  );
  log('script end');
expect:
  order: [script end, inner, microtask, outer]
