// Reading the cases is half of a short run, so it gets one core to itself and the runtime gets another.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { RuntimeChoice } from '../../runtimes/open.js';
import { MOST_UNUSED_REALMS, realmPool } from '../../runtimes/process/realms.js';
import { RUNTIME_NAMES } from '../../runtimes/registry.js';
import type { OnRead } from '../../suite/load.js';

const SHORT_RUN = 1000;

/**
 * Hands `use` the choice with this Node's realms, if they are the first that it will run on. They get under
 * way as `use` passes cases that need them to `onRead`.
 */
export async function withHeadStart(
  choice: RuntimeChoice,
  jobs: number | undefined,
  use: (choice: RuntimeChoice, onRead?: OnRead) => Promise<void>,
): Promise<void> {
  const [first] = choice.runtimes ?? (choice.command ? [] : RUNTIME_NAMES);
  if (first !== 'node' || choice.isolate === 'process' || availableParallelism() < 2) return use(choice);
  const ownRealms = realmPool(process.execPath);
  let wanted = 0;
  const onRead: OnRead = ({ host }) => {
    if (host !== 'ecmascript') return;
    // Making a realm takes about as long as reading a case, so the second process finds a core free.
    ownRealms.warmUp(++wanted < MOST_UNUSED_REALMS || jobs === 1 ? 1 : 2);
  };
  try {
    await use({ ...choice, ownRealms }, onRead);
  } finally {
    await ownRealms.close();
  }
}

/** In a short run V8 spends longer on optimizing the parsers than they take. No runtime is affected. */
export function delayOptimizer(): void {
  setFlagsFromString('--no-opt');
  setTimeout(() => setFlagsFromString('--opt'), SHORT_RUN).unref();
}
