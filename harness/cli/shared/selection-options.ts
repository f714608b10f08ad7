import type { Command } from 'commander';
import { hostList } from './arguments.js';

/** The argument and the flags that select cases. */
export function addSelectionOptions(command: Command): Command {
  return command
    .argument('[patterns...]', 'id prefixes or globs (default: every case)')
    .option('--cases <dir>', 'a folder of cases to use instead of the shipped suite')
    .option('--host <hosts>', 'only the cases of these hosts', hostList);
}
