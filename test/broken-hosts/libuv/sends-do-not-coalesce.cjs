// An async handle calls back once for every send.
const create = uv.async;
uv.async = (callback) => {
  let sends = 0;
  const handle = create(() => {
    const calls = sends;
    sends = 0;
    for (let call = 0; call < calls; call++) callback();
  });
  const send = handle.send.bind(handle);
  handle.send = () => {
    sends++;
    return send();
  };
  return handle;
};
