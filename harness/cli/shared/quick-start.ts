// Reading the cases is half of a short run, so it gets one core to itself and the runtime gets another.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { RuntimeChoice } from '../../runtimes/open.js';
import { MOST_UNUSED_REALMS, realmPool } from '../../runtimes/process/realms.js';
import { RUNTIME_NAMES } from '../../runtimes/registry.js';

const SHORT_RUN = 1000;

/**
 * Hands `use` the choice with this Node's realms under way, if they are the first that it will run on.
 * `use` calls `onFileRead` for each case file.
 */
export async function withHeadStart(
  choice: RuntimeChoice,
  jobs: number | undefined,
  use: (choice: RuntimeChoice, onFileRead?: () => void) => Promise<void>,
): Promise<void> {
  const [first] = choice.runtimes ?? (choice.command ? [] : RUNTIME_NAMES);
  if (first !== 'node' || choice.isolate === 'process' || availableParallelism() < 2) return use(choice);
  const ownRealms = realmPool(process.execPath);
  let filesRead = 0;
  // A realm takes about as long as a file, so by then the first process is leaving its core to a second.
  const onFileRead = () => {
    if (++filesRead === MOST_UNUSED_REALMS && jobs !== 1) ownRealms.warmUp(2);
  };
  try {
    ownRealms.warmUp(1);
    await use({ ...choice, ownRealms }, onFileRead);
  } finally {
    await ownRealms.close();
  }
}

/** In a short run V8 spends longer on optimizing the parsers than they take. No runtime is affected. */
export function delayOptimizer(): void {
  setFlagsFromString('--no-opt');
  setTimeout(() => setFlagsFromString('--opt'), SHORT_RUN).unref();
}
