title: An async function runs up to its first await at once, and resumes before a timer
host: web
spec:
  [
    html/timer-task,
    html/promise-job-is-microtask,
    html/checkpoint-after-callback,
    ecmascript/async-start,
    ecmascript/await,
  ]
why: >-
  The interview puzzle. Awaiting a finished async function costs one microtask, which is queued ahead of the
  later reaction.
code: |
  async function inner() {
    log('inner');
  }
  async function outer() {
    log('outer start');
    await inner();
    log('outer end');
  }
  setTimeout(() => log('timer'), 0);
  outer();
  Promise.resolve().then(() => log('reaction'));
  log('script end');
expect:
  order: [outer start, inner, script end, outer end, reaction, timer]
