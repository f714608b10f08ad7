import { HARNESS_FEATURES } from '../../suite/feature.js';
import type { Adapter, Runtime, RuntimeContext, RuntimeRequest } from '../runtime.js';
import type { Launcher } from './browser.js';
import { saveProgram } from './save.js';

/** Each takes a few hundred megabytes. */
const MOST_BROWSERS = 8;

/** A browser that was found, and how to start it. */
export interface Product {
  version: string;
  setup: string;
  launch: Launcher;
  mostBrowsers?: number;
  /** What it calls the realm of `Browser.runInRealm`. */
  bareRealm?: string;
  /** Why it cannot be given files, when it cannot reach this machine's loopback. */
  unserved?: string;
  close?(): Promise<void>;
}

export type FindProduct = (request: RuntimeRequest, context: RuntimeContext) => Promise<Product>;

/** The adapter for a browser's windows, or for its dedicated workers. */
export function browserAdapter(title: string, scope: 'frame' | 'worker', find: FindProduct): Adapter {
  return {
    title,
    family: 'browser',
    hosts: ['ecmascript', 'web', scope === 'frame' ? 'window' : 'worker'],
    open: async (request, context) => browserRuntime(await find(request, context), scope, context),
  };
}

async function browserRuntime(
  product: Product,
  scope: 'frame' | 'worker',
  { isolate }: RuntimeContext,
): Promise<Runtime> {
  const { version, setup, launch, unserved, mostBrowsers = MOST_BROWSERS } = product;
  const { Lanes } = await import('./lanes.js');
  const reuse = isolate === 'fast';
  const lanes = new Lanes(launch, { scope, mostLanes: mostBrowsers, reuse });
  const place = scope === 'frame' ? 'same-origin iframe' : 'dedicated worker';
  const shortcut =
    scope === 'frame' && product.bareRealm ? `, or a new ${product.bareRealm} if it uses only ECMA-262` : '';
  const lacks = {
    ...(unserved && { 'http-server': unserved, modules: unserved, 'dynamic-import': unserved }),
    ...(scope === 'worker' && { 'trusted-click': 'a worker has nothing to click' }),
  };
  return {
    version,
    setup: `${setup} Each run gets a new ${place}${reuse ? shortcut : ' in a new browser'}.`,
    provides: HARNESS_FEATURES.filter((feature) => !(feature in lacks)),
    lacks,
    concurrency: mostBrowsers,
    run: (program, watch) => lanes.run(program, watch),
    save: (program) => saveProgram(program, scope),
    async close() {
      await Promise.all([lanes.close(), product.close?.()]);
    },
  };
}
