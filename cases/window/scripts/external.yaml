title: Inserted scripts run in order only with async set to false, and each is followed by its microtasks and its load event
host: window
spec: [html/script-in-order, html/script-async, html/script-load-event, html/checkpoint-after-callback]
why: >-
  The async script may run at any point outside another script's task. The ordered ones keep their order
  whichever arrives first.
needs: [http-server]
code: |
  function insert(src, async) {
    return document.body.appendChild(Object.assign(document.createElement('script'), { src, async }));
  }
  insert('first.js', false).onload = () => log('first load');
  insert('second.js', false);
  insert('async.js', true);
files:
  first.js: |
    queueMicrotask(() => log('microtask'));
    log('first');
  second.js: |
    log('second');
  async.js: |
    log('async');
expect:
  oneOf:
    - [async, first, microtask, first load, second]
    - [first, microtask, first load, async, second]
    - [first, microtask, first load, second, async]
