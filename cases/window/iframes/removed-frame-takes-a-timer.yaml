title: setTimeout on the window of a removed frame returns, and the timer never runs
host: window
spec: [html/runnable-task, html/timer-task]
why: No step of setTimeout asks whether the document is active. The timer only waits for that, for ever.
origin: hunt on Firefox 153.9.0esr, host window, seed 2, program 38
code: |
  const frame = document.body.appendChild(document.createElement('iframe'));
  const child = frame.contentWindow;
  frame.remove();
  child.setTimeout(() => log('timer of the child'), 0);
  log('returned');
  setTimeout(() => log('timer of the parent'), 10);
expect:
  order: [returned, timer of the parent]
