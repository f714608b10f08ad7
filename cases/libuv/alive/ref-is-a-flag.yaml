title: The last call of ref or unref decides, however many came before
host: libuv
spec: [libuv/unref]
why: A reference is a flag and not a count.
code: |
  const referenced = uv.timer(), unreferenced = uv.timer();
  referenced.start(() => log('referenced'), 0);
  referenced.unref();
  referenced.unref();
  referenced.ref();
  uv.run();
  unreferenced.start(() => log('unreferenced'), 0);
  unreferenced.ref();
  unreferenced.ref();
  unreferenced.unref();
  uv.run();
expect:
  order: [referenced]
