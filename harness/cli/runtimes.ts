import type { Command } from 'commander';
import { formatListings, listingsOf } from '../report/runtimes.js';
import { withRuntimes } from '../runtimes/open.js';
import { notify } from './shared/output.js';

export default function define(command: Command): void {
  command
    .description('list the runtimes that are here, and how to get the rest')
    .argument('[names...]', 'NAME, NAME@VERSION or NAME=PATH (default: all)')
    .option('--json', 'print JSON')
    .action(async (runtimes: string[], { json }: { json?: boolean }) => {
      const listings = await withRuntimes({ runtimes, tolerateMissing: true, notify }, (found, missing) =>
        Promise.resolve(listingsOf(found, missing)),
      );
      console.log(json ? JSON.stringify(listings, null, 2) : formatListings(listings));
    });
}
