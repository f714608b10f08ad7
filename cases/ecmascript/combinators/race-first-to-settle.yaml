title: Among pending elements, the first to settle wins Promise.race
host: ecmascript
spec: [ecmascript/race, ecmascript/trigger-reactions, ecmascript/jobs-in-order]
why: Both settle before any job runs, but their reactions are queued in the order of settling.
code: |
  let resolveFirst, resolveSecond;
  Promise.race([new Promise((r) => (resolveFirst = r)), new Promise((r) => (resolveSecond = r))]).then(log);
  resolveSecond('settled first');
  resolveFirst('listed first');
expect:
  order: [settled first]
