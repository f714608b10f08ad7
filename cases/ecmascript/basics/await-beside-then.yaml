title: Awaiting a finished async function resumes before a reaction that is added later
host: ecmascript
spec:
  - ecmascript/async-start
  - ecmascript/async-finish
  - ecmascript/await
  - ecmascript/executor
  - ecmascript/then-settled
  - ecmascript/jobs-in-order
why: The well-known puzzle. Until 2019 this await took three jobs, so older engines run the reaction first.
code: |
  async function inner() {
    log('inner');
  }
  async function outer() {
    log('outer start');
    await inner();
    log('outer end');
  }
  outer();
  new Promise((resolve) => {
    log('executor');
    resolve();
  }).then(() => log('reaction'));
  log('script end');
expect:
  order: [outer start, inner, executor, script end, outer end, reaction]
