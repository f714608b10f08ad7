import { ENDING_SIGNALS, statusAfter } from '../../runtimes/process/signals.js';
import { notify } from './output.js';

/** npm passes on the Ctrl-C that the terminal has already sent, so one key press can arrive twice. */
const ECHO_WINDOW = 1000;

/**
 * Aborts on the first Ctrl-C (or SIGTERM, or SIGHUP), so that the command can finish tidily, and makes
 * the exit status say so. A second one exits at once; exit handlers still end children and remove folders.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ENDING_SIGNALS) {
    process.on(name, () => {
      const status = statusAfter(name);
      if (controller.signal.aborted) {
        if (Date.now() - firstAt > ECHO_WINDOW) process.exit(status);
        return;
      }
      firstAt = Date.now();
      process.once('exit', () => (process.exitCode = status));
      // After a hang-up there is no terminal to write to.
      process.stderr.on('error', () => {});
      notify('Interrupted: finishing with what there is.');
      controller.abort();
    });
  }
  return controller.signal;
}
