title: A thenable loses Promise.race to a settled promise that is listed after it
host: ecmascript
spec: [ecmascript/race, ecmascript/combinator-input, ecmascript/thenable-job, ecmascript/jobs-in-order]
why: The thenable is first wrapped in a promise, and the job that calls its `then` costs it a turn.
code: |
  Promise.race([{ then: (resolve) => resolve('thenable') }, Promise.resolve('promise')]).then(log);
expect:
  order: [promise]
