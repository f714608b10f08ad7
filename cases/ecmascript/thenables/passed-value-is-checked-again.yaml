title: A value that passes through a link with no handler is checked for then again
host: ecmascript
spec: [ecmascript/pass-through, ecmascript/then-lookup, ecmascript/thenable-job]
why: The link resolves the derived promise instead of copying the state, so an object that has gained a `then`
  is now followed.
code: |
  const value = {};
  const promise = Promise.resolve(value);
  value.then = (resolve) => { log('then called'); resolve(); };
  promise.then().then(() => log('fulfilled'));
expect:
  order: [then called, fulfilled]
