title: After the last immediate throws, one that the handler sets runs before the handler's microtasks
host: node
spec: [node/throw-skips-drain, node/throw-resumes-phase, node/uncaught-exception]
why: The phase resumes, finds nothing left of its batch, and takes the new one with no drain before it.
origin: hunt on Bun 1.5.0 and Deno 2.9.6, host node, seed 2, program 84
code: |
  process.on('uncaughtException', () => {
    Promise.resolve().then(() => log('promise'));
    setImmediate(() => log('immediate'));
  });
  setImmediate(() => {
    throw new Error('uncaught');
  });
expect:
  order: [immediate, promise]
