import { openChannel } from '../../../compile/guest/channel.js';
import { defineGlobals } from '../../../compile/guest/globals.js';

/**
 * The handlers of the worker that runs the case.
 *
 * @param {typeof globalThis} global
 * @param {string} marker
 * @param {{ host: string, module: boolean, hearsRejections: boolean }} settings
 * @param {() => Promise<{ default: () => void }>} importCase A script is the body of the default export.
 */
export function caseWorker(global, marker, settings, importCase) {
  const send = openChannel(global, marker, global.console.log.bind(global.console));
  const clock = global.performance.now.bind(global.performance);
  const queueMicrotask = global.queueMicrotask.bind(global);
  const toText = global.String;

  // The clock runs only inside a handler. Elsewhere it reads 0, and waiting for it would never end.
  defineGlobals(
    global,
    (label) => send('label', label),
    () => clock() || NaN,
  );

  if (settings.host !== 'ecmascript') {
    global.addEventListener('unhandledrejection', (event) => {
      // Where the event cannot be cancelled, listening for it is the only way to handle it.
      if (!event.cancelable && settings.hearsRejections) return;
      // The case's own listeners come after this one.
      queueMicrotask(() => {
        if (!event.defaultPrevented) send('error', `Unhandled rejection: ${toText(event.reason)}`);
      });
    });
  }

  /** @param {unknown} error */
  const failToLoad = (error) => send(error instanceof SyntaxError ? 'unsupported' : 'error', toText(error));

  /** @type {unknown[]} workerd fails a request whose promise the garbage collector takes. */
  const held = [];

  return {
    fetch() {
      // The first console.log loads a module, and so runs microtasks. This one comes before there are any.
      send('started');
      importCase().then((script) => settings.module || global.setTimeout(script.default), failToLoad);
      // With no response to wait for, workerd ends the request as soon as nothing is pending.
      return new Promise((resolve) => (held[0] = resolve));
    },
  };
}
