import { defineGlobals } from '../../../compile/guest/globals.js';
import { realClock } from '../../../compile/guest/platform.js';

/** How long a case goes on after an uncaught exception, counted from its last label. */
const GRACE_AFTER_FAULT = 100;

/**
 * @typedef {object} Request
 * @property {string} url The document's.
 * @property {string} html
 * @property {string} host
 * @property {string} code
 * @property {string} [entry] The URL of the module that loads the case, when the case is a module.
 *
 * @typedef {object} Emulated
 * @property {typeof globalThis} window
 * @property {() => void} close
 * @property {() => void} [checkFaults] Reports the uncaught exceptions that are decided by now.
 *
 * @callback OpenWindow
 * @param {Request} request
 * @param {(thrown: unknown) => void} onUncaught
 * @returns {Emulated}
 */

/**
 * Gives the function that runs a program, from a script element in a new window of an emulator.
 *
 * @param {typeof globalThis} global
 * @param {(name: string) => unknown} load
 * @param {OpenWindow} openWindow
 * @returns {(request: Request, report: import('../../process/guest/serve.js').Report) => void}
 */
export function emulatorRunner(global, load, openWindow) {
  const { Script } = /** @type {typeof import('node:vm')} */ (load('vm'));
  const { process } = global;
  const now = realClock(global);
  /** @type {{ uncaught(thrown: unknown): void, rejected(reason: unknown): void, drained(): void } | undefined} */
  let current;

  process.on('uncaughtException', (thrown) => current?.uncaught(thrown));
  process.on('unhandledRejection', (reason) => current?.rejected(reason));
  // An emulator's loop is Node's.
  process.on('beforeExit', () => current?.drained());

  return (request, report) => {
    /** @type {string | undefined} */
    let fault;
    /** @type {NodeJS.Timeout | undefined} */
    let afterFault;
    let begun = false;

    /** @param {string} message */
    function onFault(message) {
      fault ??= message;
      const ending = { kind: /** @type {const} */ ('error'), message: fault };
      if (!begun && fault.includes('SyntaxError')) report.end({ kind: 'unsupported', reason: fault });
      else if (!begun || request.host === 'ecmascript') report.end(ending);
      else afterFault ??= global.setTimeout(report.end, GRACE_AFTER_FAULT, ending).unref();
    }

    function begin() {
      if (!begun) report.started();
      begun = true;
    }

    /** @param {unknown} thrown */
    const uncaught = (thrown) => onFault(`Uncaught ${describe(thrown)}`);

    try {
      if (request.entry === undefined) new Script(request.code);
    } catch (error) {
      return report.end({ kind: 'unsupported', reason: describe(error) });
    }
    current = { uncaught, rejected: uncaught, drained: () => onFault('the program never started') };
    const { window, close, checkFaults } = openWindow(request, uncaught);

    current.rejected = (reason) => {
      if (request.host !== 'ecmascript') onFault(`Unhandled rejection: ${describe(reason)}`);
    };
    report.onEnd(() => {
      current = undefined;
      global.clearTimeout(afterFault);
      close();
    });

    function drained() {
      checkFaults?.();
      if (!begun) onFault('the program never started');
      report.end(fault === undefined ? { kind: 'drained' } : { kind: 'error', message: fault });
    }

    /** @param {string} label */
    function record(label) {
      checkFaults?.();
      afterFault?.refresh();
      report.label(label);
    }

    function start() {
      if (current) current.drained = drained;
      defineGlobals(window, record, now);
      const script = window.document.createElement('script');
      if (request.entry === undefined) {
        script.textContent = request.code;
        begin();
      } else {
        Object.assign(window, { $tickcheckBegin: begin });
        script.setAttribute('type', 'module');
        script.setAttribute('src', request.entry);
      }
      window.document.head.appendChild(script);
    }

    if (window.document.readyState === 'complete') global.setImmediate(start);
    else window.addEventListener('load', () => global.setImmediate(start), { once: true });
  };
}

/** @param {unknown} thrown */
function describe(thrown) {
  try {
    return String(thrown);
  } catch {
    return 'a value that cannot be shown as text';
  }
}
