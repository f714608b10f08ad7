title: A WeakRef keeps its target through the whole checkpoint
host: web
spec: [html/checkpoint-clears-kept-objects, ecmascript/kept-objects]
why: >-
  Kept objects are released after the last microtask, not after each. The large buffers invite a garbage
  collection in between.
needs: [WeakRef]
unmodelled: The model has no garbage collector.
code: |
  const ref = new WeakRef({});
  queueMicrotask(() => {
    for (let i = 0; i < 16; i++) new ArrayBuffer(2 ** 24);
    log('garbage made');
  });
  queueMicrotask(() => log(ref.deref() ? 'target kept' : 'target collected'));
expect:
  order: [garbage made, target kept]
