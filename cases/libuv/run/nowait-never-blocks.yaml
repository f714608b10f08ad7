title: The nowait mode returns although nothing is ready
host: libuv
spec: [libuv/run-nowait, libuv/alive]
why: Nothing ever wakes the async handle, so a poll that blocked would never return.
code: |
  uv.async(() => {});
  uv.check().start(() => log('check'));
  log(uv.run('nowait') ? 'more' : 'done');
expect:
  order: [check, more]
