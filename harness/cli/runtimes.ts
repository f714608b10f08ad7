import type { Command } from 'commander';
import { formatListings, listingsOf } from '../report/runtimes.js';
import { withRuntimes } from '../runtimes/open.js';
import { InputError } from '../suite/problem.js';
import { notify } from './shared/output.js';

async function action(names: string[], { json }: { json?: boolean }): Promise<void> {
  const runtimes = names.flatMap((list) => list.split(','));
  await withRuntimes({ runtimes, tolerateMissing: true, notify }, (found, missing) => {
    const listings = listingsOf(found, missing);
    console.log(json ? JSON.stringify(listings, null, 2) : formatListings(listings));
    if (names.length > 0 && missing.length > 0) throw new InputError(missing.map(({ problem }) => problem));
    return Promise.resolve();
  });
}

export default function define(command: Command): void {
  command
    .description('list the runtimes that are here, and how to get the rest')
    .argument('[names...]', 'NAME, NAME@VERSION or NAME=PATH (default: all)')
    .option('--json', 'print JSON')
    .action(action);
}
