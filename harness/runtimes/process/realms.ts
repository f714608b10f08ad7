import { guestCall } from '../../compile/guest.js';
import type { Runtime, RuntimeContext, RuntimeRequest } from '../runtime.js';
import { WorkerPool } from './worker-pool.js';

const GUEST = new URL('./guest/realm.js', import.meta.url);

/** How many a process makes ahead while the cases are read. Together they hold some 15 MB. */
export const MOST_UNUSED_REALMS = 100;

/** Processes of this Node that give each run a fresh `vm` realm. */
export function realmPool(node: string): WorkerPool {
  return new WorkerPool({ command: node, args: ['-e', guestCall(GUEST, 'serveRealms', MOST_UNUSED_REALMS)] });
}

/**
 * Runs self-contained `ecmascript` scripts, each in a fresh `vm` realm of a Node that is kept. There are
 * none for the user's own build: it may patch its main realm as it starts, and a new realm would hide that.
 */
export function realmsIn(
  node: string,
  { path }: RuntimeRequest,
  { isolate, ownRealms }: RuntimeContext,
): Required<Pick<Runtime, 'run' | 'warmUp' | 'close'>> | undefined {
  if (isolate === 'process' || path !== undefined) return undefined;
  const pool = ownRealms ?? realmPool(node);
  return {
    run: ({ code, host }, watch) => pool.run({ code }, host, watch),
    warmUp: (hosts, count) => pool.warmUp(hosts.includes('ecmascript') ? count : 0),
    close: () => pool.close(),
  };
}
