import { cannotStart, outputOf, type Launch } from './children.js';

/** The version of a server runtime, whose way of printing it tells it from any other program. */
export async function serverVersion(name: 'node' | 'deno' | 'bun', command: string): Promise<string> {
  const format = { node: /^v(\d+\.\S+)$/m, deno: /^deno (\S+)/m, bun: /^(\d+\.\d+\.\S+)$/m }[name];
  const version = format.exec(await outputOf({ command, args: ['--version'] }))?.[1];
  if (!version) throw cannotStart(command, `it is not ${name}`);
  return version;
}

/** The first version number in what `launch` prints. */
export async function versionOf(launch: Launch): Promise<string> {
  const output = await outputOf(launch);
  const version = /\d+\.\d+[\w.+-]*/.exec(output)?.[0];
  if (!version) throw cannotStart(launch.command, `it gave no version for ${launch.args.join(' ')}`);
  return version;
}
