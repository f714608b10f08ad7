// A timer's close callback runs inside close.
const { timer } = uv;
uv.timer = () => {
  const handle = timer();
  const close = handle.close.bind(handle);
  handle.close = (callback) => {
    close();
    callback?.();
  };
  return handle;
};
