title: Promise.all settles only after the iteration, even if elements call back at once
host: ecmascript
spec: [ecmascript/all, ecmascript/combinator-input, ecmascript/capability]
why: The count of elements left starts at one, so it cannot reach zero while the iterator has more.
code: |
  function Eager(executor) {
    executor(() => log('result fulfilled'), () => log('result rejected'));
  }
  Eager.resolve = (name) => ({ then(resolve) { log(name + ' calls back'); resolve(); resolve(); } });
  Promise.all.call(Eager, ['first', 'second']);
  log('returned');
expect:
  order: [first calls back, second calls back, result fulfilled, returned]
