// Starting a timer refreshes the loop's cached time.
const { timer } = uv;
uv.timer = () => {
  const handle = timer();
  const start = handle.start.bind(handle);
  handle.start = (...args) => {
    uv.updateTime();
    return start(...args);
  };
  return handle;
};
