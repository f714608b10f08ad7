/**
 * Deno takes an exception from the entry for an unhandled rejection, which host `ecmascript` switches off.
 * It is told from a real one by the entry's last statement, which then never runs.
 *
 * @param {typeof globalThis} global
 * @param {unknown} _load
 * @param {{ lastCall: string }} settings The name of the function that the last statement calls.
 */
export function reportEntryErrors(global, _load, { lastCall }) {
  const { process } = global;
  const printError = global.console.error.bind(global.console);
  let finished = false;
  /** @type {{ reason: unknown } | undefined} */
  let latest;
  global.Object.defineProperty(global, lastCall, { value: () => (finished = true) });
  process.on('unhandledRejection', (reason) => (latest = { reason }));
  process.on('exit', () => {
    if (finished || !latest) return;
    printError(latest.reason);
    process.exitCode = 1;
  });
}
