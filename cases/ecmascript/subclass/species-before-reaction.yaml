title: The species constructor runs inside then, before the reaction is queued
host: ecmascript
spec: [ecmascript/species, ecmascript/capability, ecmascript/then-settled, ecmascript/jobs-in-order]
why: So a job that the constructor queues is ahead of the reaction.
needs: [Symbol.species]
code: |
  const promise = Promise.resolve();
  function Derived(executor) {
    Promise.resolve().then(() => log('queued by constructor'));
    return new Promise(executor);
  }
  promise.constructor = { [Symbol.species]: Derived };
  promise.then(() => log('reaction'));
expect:
  order: [queued by constructor, reaction]
