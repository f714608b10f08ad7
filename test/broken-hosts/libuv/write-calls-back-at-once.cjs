// A write calls back inside the call instead of from the pending queue.
const { pipePair } = uv;
uv.pipePair = () =>
  pipePair().map((stream) => {
    const write = stream.write.bind(stream);
    stream.write = (text, callback) => {
      const result = write(text, () => {});
      callback?.(0);
      return result;
    };
    return stream;
  });
