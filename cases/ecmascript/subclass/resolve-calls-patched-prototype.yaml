title: Resolving with a native promise calls the then that its prototype had at that moment
host: ecmascript
spec: [ecmascript/then-lookup, ecmascript/thenable-job]
why: The method is read by the resolve call. Putting the original back before the job runs changes nothing.
code: |
  const original = Promise.prototype.then;
  const inner = Promise.resolve();
  Promise.prototype.then = () => log('patched then');
  new Promise((resolve) => resolve(inner));
  Promise.prototype.then = original;
  log('restored');
expect:
  order: [restored, patched then]
