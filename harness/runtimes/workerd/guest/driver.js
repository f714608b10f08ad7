import { openChannel } from '../../../compile/guest/channel.js';
import { uncaughtIn } from './traces.js';

const HEARTBEAT_MS = 20;

/**
 * The handlers of a second worker, which calls the case's worker and is told of its uncaught
 * exceptions. It has an isolate of its own, so the case cannot see its timers.
 *
 * @param {typeof globalThis} global
 * @param {string} marker
 */
export function driver(global, marker) {
  const send = openChannel(global, marker, (line) => global.console.log(line));
  let reported = false;
  return {
    /**
     * @param {unknown} _controller
     * @param {{ worker: { fetch(url: string): Promise<unknown> } }} env
     */
    async test(_controller, env) {
      // Both workers share one thread, so this beats only while the case lets the loop turn.
      const heartbeat = global.setInterval(() => send('turning'), HEARTBEAT_MS);
      await env.worker.fetch('http://case.invalid/').catch(() => {});
      while (!reported) await new Promise((resolve) => global.setTimeout(resolve));
      global.clearInterval(heartbeat);
    },
    /** @param {import('./traces.js').Trace[]} traces */
    tail(traces) {
      const uncaught = uncaughtIn(traces);
      if (uncaught !== undefined) send('error', uncaught);
      reported = true;
    },
  };
}
