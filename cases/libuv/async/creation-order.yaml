title: Async handles call back in the order in which they were made, not sent
host: libuv
spec: [libuv/async-creation-order]
why: They share one descriptor. When it is ready, the loop looks at the flag of each handle in turn.
code: |
  const older = uv.async(() => log('older'));
  const newer = uv.async(() => log('newer'));
  newer.send();
  older.send();
  uv.run('nowait');
expect:
  order: [older, newer]
