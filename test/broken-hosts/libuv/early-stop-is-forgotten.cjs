// A stop that is requested outside a run has no effect.
const { run, stop } = uv;
let running = false;
uv.run = (mode) => {
  running = true;
  try {
    return run(mode);
  } finally {
    running = false;
  }
};
uv.stop = () => {
  if (running) stop();
};
