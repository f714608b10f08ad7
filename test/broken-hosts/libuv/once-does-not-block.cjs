// The once mode never waits in the poll, like the nowait mode.
const { run } = uv;
uv.run = (mode) => run(mode === 'once' ? 'nowait' : mode);
