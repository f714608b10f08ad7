// Close callbacks run in the order of the close calls.
const waiting = [];
for (const kind of ['timer', 'idle', 'prepare', 'check', 'async']) {
  const create = uv[kind];
  uv[kind] = (...args) => {
    const handle = create(...args);
    const close = handle.close.bind(handle);
    handle.close = (callback) => {
      waiting.push(callback);
      close(() => waiting.shift()?.());
    };
    return handle;
  };
}
