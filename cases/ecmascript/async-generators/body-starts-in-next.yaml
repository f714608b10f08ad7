title: An async generator binds its parameters when it is called, and starts its body inside the first next
host: ecmascript
spec: [ecmascript/generator-start, ecmascript/generator-next]
why: Neither waits for a job.
code: |
  async function* generate(parameter = log('parameter')) {
    log('body');
  }
  const generator = generate();
  log('created');
  generator.next();
  log('next returned');
expect:
  order: [parameter, created, body, next returned]
