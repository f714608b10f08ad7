import type { Command } from 'commander';
import { ENDING_SIGNALS, statusAfter } from '../runtimes/process/signals.js';
import { InputError } from '../suite/problem.js';

async function action(names: string[]): Promise<void> {
  const { install } = await import('../runtimes/install/install.js');
  // Leaving through `exit` ends npm and removes what it had fetched so far.
  for (const signal of ENDING_SIGNALS) process.once(signal, () => process.exit(statusAfter(signal)));
  const ids = names.flatMap((list) => list.split(','));
  const installations = await install(ids, (message) => console.error(message));

  const width = Math.max(...installations.map(({ id }) => id.length));
  for (const each of installations) {
    if (each.outcome === 'failed') continue;
    console.log(`${each.id.padEnd(width)}  ${each.outcome === 'installed' ? each.version : each.advice}`);
  }
  const problems = installations.flatMap((each) => (each.outcome === 'failed' ? each.problems : []));
  if (problems.length > 0) throw new InputError(problems);
}

export default function define(command: Command): void {
  command
    .description('fetch runtimes from npm into the cache')
    .argument('[names...]', 'NAME or NAME@VERSION; without any, the pinned set')
    .action(action);
}
