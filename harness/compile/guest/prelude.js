import { openChannel } from './channel.js';
import { defineGlobals } from './globals.js';
import { lineWriter, realClock } from './platform.js';

/**
 * Readies a process of its own for a case.
 *
 * @param {import('./platform.js').ShellGlobal} global
 * @param {import('./platform.js').Require} load
 * @param {{ marker: string, host: string, startsLater?: boolean }} settings
 * @returns {(kind: string, text?: string) => void}
 */
export function prelude(global, load, settings) {
  var send = openChannel(global, settings.marker, lineWriter(global, load));
  defineGlobals(
    global,
    function (label) {
      send('label', label);
    },
    realClock(global),
  );

  var node = global.process;
  if (node && node.on && settings.host === 'ecmascript') {
    node.on('unhandledRejection', function () {});
  }
  if (node && node.on && settings.host === 'web') {
    // Asked only once the grace is over: the answer tells a quiet loop from a hung one.
    node.on('SIGTERM', function () {
      send('turning');
    });
  }
  if (!settings.startsLater) send('started');
  return send;
}

/**
 * Starts the time limit, where more than the prelude comes before the case.
 *
 * @param {import('./platform.js').ShellGlobal} global
 * @param {import('./platform.js').Require} load
 * @param {{ marker: string }} settings
 */
export function announceStart(global, load, settings) {
  openChannel(global, settings.marker, lineWriter(global, load))('started');
}
