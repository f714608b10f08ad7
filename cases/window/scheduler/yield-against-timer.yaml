title: A continuation may run before or after a timer that is due
host: window
spec: [scheduling/other-tasks, html/timer-order]
why: The specification suggests favouring continuations and leaves the choice to the browser.
reports:
  - https://github.com/WICG/scheduling-apis/issues/113
code: |
  setTimeout(() => {
    log('first timer');
    scheduler.yield().then(() => log('continuation'));
  }, 0);
  setTimeout(() => log('second timer'), 0);
expect:
  before:
    - [first timer, continuation]
    - [first timer, second timer]
