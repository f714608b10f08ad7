// Reading the cases is half of a short run, so it gets one core to itself and the runtime gets another.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { RuntimeChoice } from '../../runtimes/open.js';
import { realmPool } from '../../runtimes/process/realms.js';
import { RUNTIME_NAMES } from '../../runtimes/registry.js';

const SHORT_RUN = 1000;

/** Hands `use` the choice with this Node's realms under way, if they are the first that it will run on. */
export async function withHeadStart(
  choice: RuntimeChoice,
  use: (choice: RuntimeChoice) => Promise<void>,
): Promise<void> {
  const [first] = choice.runtimes ?? (choice.command ? [] : RUNTIME_NAMES);
  if (first !== 'node' || choice.isolate === 'process' || availableParallelism() < 2) return use(choice);
  const ownRealms = realmPool(process.execPath);
  try {
    ownRealms.warmUp(1);
    await use({ ...choice, ownRealms });
  } finally {
    await ownRealms.close();
  }
}

/** In a short run V8 spends longer on optimizing the parsers than they take. No runtime is affected. */
export function delayOptimizer(): void {
  setFlagsFromString('--no-opt');
  setTimeout(() => setFlagsFromString('--opt'), SHORT_RUN).unref();
}
