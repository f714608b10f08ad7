title: Piped standard input arrives as an I/O callback
host: node
spec: [node-io/stdin-is-stream, node/immediate-after-io, node/ticks-before-microtasks]
why: The input is waiting from the start, yet it comes after the script's microtasks, and is followed by
  ticks, microtasks, immediates and timers. A child records the order.
unmodelled: The model has no child processes or standard input.
code: |
  const { execFileSync } = require('child_process');
  const output = execFileSync(process.execPath, [__dirname + '/child.cjs'], { input: 'x' });
  for (const label of JSON.parse(output)) log(label);
files:
  child.cjs: |
    const seen = [];
    process.on('exit', () => require('fs').writeSync(1, JSON.stringify(seen)));
    process.stdin.on('data', () => {
      seen.push('data');
      setTimeout(() => seen.push('timer'), 1);
      setImmediate(() => seen.push('immediate'));
      Promise.resolve().then(() => seen.push('promise'));
      process.nextTick(() => seen.push('tick'));
      for (const until = Date.now() + 3; Date.now() < until; );
    });
    Promise.resolve().then(() => seen.push('script promise'));
expect:
  order: [script promise, data, tick, promise, immediate, timer]
