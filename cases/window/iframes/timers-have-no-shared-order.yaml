title: Timers of a page and of its frame have no order between them
host: window
spec: [html/timer-order, html/timer-padding]
why: A timer waits only for those of its own global.
code: |
  const child = document.body.appendChild(document.createElement('iframe')).contentWindow;
  setTimeout(() => log('first in the parent'), 0);
  child.setTimeout(() => log('in the child'), 0);
  setTimeout(() => log('second in the parent'), 0);
expect:
  before:
    - [first in the parent, second in the parent]
    - [in the child]
