title: An await in an expression suspends between the operands on its left and its right
host: ecmascript
spec: [ecmascript/await, ecmascript/async-start, ecmascript/jobs-in-order]
why: A compiler that hoists the await out of the expression evaluates the left operand too late.
code: |
  (async function () {
    [log('left operand'), await log('awaited operand'), log('right operand')];
  })();
  log('script end');
expect:
  order: [left operand, awaited operand, script end, right operand]
