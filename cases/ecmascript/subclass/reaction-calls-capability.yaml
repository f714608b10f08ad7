title: A reaction job calls the derived promise's own resolve function, straight after the handler
host: ecmascript
spec: [ecmascript/capability, ecmascript/species, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: A species constructor can hand out any functions, and they run before the next job.
needs: [Symbol.species]
code: |
  const promise = Promise.resolve();
  function Derived(executor) {
    executor(() => log('derived resolved'), () => log('derived rejected'));
  }
  promise.constructor = { [Symbol.species]: Derived };
  promise.then(() => log('handler'));
  Promise.resolve().then(() => log('next job'));
expect:
  order: [handler, derived resolved, next job]
