title: The reactions of one promise run in the order in which they were added
host: ecmascript
spec: [ecmascript/trigger-reactions, ecmascript/jobs-in-order]
why: Engines keep the first reaction apart from the rest, or keep the list backwards, so it takes several to
  see a slip.
code: |
  let resolve, reject;
  const promise = new Promise((...functions) => ([resolve, reject] = functions));
  ['first', 'second', 'third', 'fourth'].forEach((name) => promise.then(() => log(name), () => log(name)));
each:
  fulfilled: |
    resolve();
  rejected: |
    reject();
expect:
  order: [first, second, third, fourth]
