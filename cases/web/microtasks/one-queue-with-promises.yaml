title: queueMicrotask and promise reactions share one queue
host: web
spec: [html/microtask-order, html/promise-job-is-microtask]
why: >-
  With two queues, one kind would run as a batch before the other. The members try it in the script and in
  later callbacks, where a polyfill may drain differently.
reports:
  - https://github.com/zloirock/core-js/issues/855
code: |
  function interleave() {
    Promise.resolve().then(() => log('first reaction'));
    queueMicrotask(() => log('first microtask'));
    Promise.resolve().then(() => log('second reaction'));
    queueMicrotask(() => log('second microtask'));
  }
each:
  script: interleave();
  timer: setTimeout(interleave, 0);
  microtask: queueMicrotask(interleave);
  reaction: Promise.resolve().then(interleave);
expect:
  order: [first reaction, first microtask, second reaction, second microtask]
