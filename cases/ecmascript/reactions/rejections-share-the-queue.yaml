title: Rejection handlers and fulfilment handlers wait in one queue
host: ecmascript
spec: [ecmascript/promise-reject, ecmascript/then-settled, ecmascript/jobs-in-order]
why: A rejection is neither hurried nor held back for a check on whether it is handled.
code: |
  Promise.resolve().then(() => log('fulfilled before'));
  Promise.reject().then(null, () => log('rejected'));
  Promise.resolve().then(() => log('fulfilled after'));
expect:
  order: [fulfilled before, rejected, fulfilled after]
