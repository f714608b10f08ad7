// Times whole commands.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const TICKCHECK = [process.execPath, inCheckout('bin/tickcheck.js')];

// Extra certificates double the start-up of every Node, and tickcheck withholds them from its children.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** Runs a command, which must succeed, and gives its output and its seconds. */
export function timed([command, ...args]) {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stderr || stdout}`);
  return { seconds: (performance.now() - began) / 1000, stdout, stderr };
}

/** The median seconds of each command. They take turns, so that a change in the machine's load meets them all. */
export function sideBySide(commands, rounds = 9) {
  const table = Array.from({ length: rounds }, () => commands.map((command) => timed(command).seconds));
  return commands.map(
    (_command, column) => table.map((row) => row[column]).sort((a, b) => a - b)[rounds >> 1],
  );
}
