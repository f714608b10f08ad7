title: An async function runs up to its first await, then lets its caller go on
host: ecmascript
spec: [ecmascript/async-start, ecmascript/await, ecmascript/run-to-completion]
why: The call is synchronous until the await, which suspends even though its operand is no promise.
code: |
  async function work() {
    log('before await');
    await 0;
    log('after await');
  }
  work();
  log('caller');
expect:
  order: [before await, caller, after await]
