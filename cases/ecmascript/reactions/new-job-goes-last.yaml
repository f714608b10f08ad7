title: A job that a job queues goes behind those already waiting
host: ecmascript
spec: [ecmascript/jobs-in-order, ecmascript/then-settled]
why: The queue is first in, first out, not depth first.
code: |
  Promise.resolve().then(() => {
    log('first');
    Promise.resolve().then(() => log('queued by first'));
  });
  Promise.resolve().then(() => log('second'));
expect:
  order: [first, second, queued by first]
