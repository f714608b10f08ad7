// Starting an active idle, prepare or check handle gives it a new callback and a new place.
for (const kind of ['idle', 'prepare', 'check']) {
  const create = uv[kind];
  uv[kind] = () => {
    const handle = create();
    const start = handle.start.bind(handle);
    handle.start = (callback) => {
      handle.stop();
      return start(callback);
    };
    return handle;
  };
}
