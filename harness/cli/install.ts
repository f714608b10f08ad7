import { constants } from 'node:os';
import type { Command } from 'commander';
import { InputError } from '../suite/problem.js';

async function action(names: string[]): Promise<void> {
  const { install } = await import('../runtimes/install/install.js');
  // Leaving through `exit` ends npm and removes what it had fetched so far.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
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
