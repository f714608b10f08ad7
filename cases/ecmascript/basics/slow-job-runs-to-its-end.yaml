title: A job that takes long is neither interrupted nor moved back
host: ecmascript
spec: [ecmascript/run-to-completion, ecmascript/jobs-in-order]
why: There is no time slice. The next job waits for as long as the running one takes.
code: |
  Promise.resolve().then(() => {
    log('slow start');
    spin(20);
    log('slow end');
  });
  Promise.resolve().then(() => log('next job'));
expect:
  order: [slow start, slow end, next job]
