/**
 * @typedef {(global: typeof globalThis, load: (name: string) => unknown, settings: Settings) => void} Installer
 * @typedef {{ folder?: string, span: number }} Settings
 * @typedef {{ tick(ms: number): void, tickAsync(ms: number): Promise<unknown>, countTimers(): number }} Clock
 */

/**
 * Fakes timers and clocks. The microtask queue stays real, or no order of promises would be the engine's.
 *
 * @param {(name: string) => unknown} load
 * @param {Settings} settings
 */
function installFakeTimers(load, { folder }) {
  const library = /** @type {{ timers: object, install(options: object): Clock }} */ (load(String(folder)));
  const toFake = Object.keys(library.timers).filter(
    (name) => name !== 'nextTick' && name !== 'queueMicrotask',
  );
  return library.install({ toFake });
}

/**
 * Installs a clock that the case's epilogue advances. A script that never gets to its end, such as a
 * module that awaits a timer, has it advanced when nothing else is left to do.
 *
 * @param {typeof globalThis} global
 * @param {() => () => void} install Gives the function that advances the clock.
 */
function advanceAfterScript(global, install) {
  const { process, setInterval } = global;
  const advance = install();
  let advanced = false;

  // Messages are real tasks, so they come after the script, and a timer that one sets needs an advance too.
  function whilePortIsOpen() {
    if (process.getActiveResourcesInfo().includes('MessagePort')) advance();
  }

  function once() {
    if (advanced) return;
    advanced = true;
    advance();
    setInterval(whilePortIsOpen, 5).unref();
  }
  Object.defineProperty(global, '$tickcheckAdvance', { value: once });
  process.on('beforeExit', once);
}

/** @type {Installer} */
export function fakeTimersAsync(global, load, settings) {
  const { setInterval, setImmediate, Promise } = global;
  const then = global.Function.prototype.call.bind(Promise.prototype.then);
  const clock = installFakeTimers(load, settings);
  let advancing = false;

  function advance() {
    if (advancing || clock.countTimers() === 0) return;
    advancing = true;
    /** @param {unknown} error */
    const rethrow = (error) =>
      setImmediate(() => {
        throw error;
      });
    then(clock.tickAsync(settings.span), () => (advancing = false), rethrow);
  }

  // Real tasks, such as messages, set timers too. No case can see the real timers that look out for those.
  setInterval(advance, 1).unref();
  global.process.on('beforeExit', advance);
}

/** @type {Installer} */
export function fakeTimersSync(global, load, settings) {
  advanceAfterScript(global, () => {
    const clock = installFakeTimers(load, settings);
    return () => clock.tick(settings.span);
  });
}

/** @type {Installer} */
export function nodeMockTimers(global, load, { span }) {
  const { mock } = /** @type {typeof import('node:test')} */ (load('node:test'));
  advanceAfterScript(global, () => {
    mock.timers.enable();
    return () => mock.timers.tick(span);
  });
}
