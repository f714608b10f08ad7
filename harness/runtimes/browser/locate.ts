import { homedir } from 'node:os';
import { join } from 'node:path';
import which from 'which';
import { InputError } from '../../suite/problem.js';
import { systemInstallCommand } from '../install/system.js';
import { isExecutable, ownExecutable } from '../install/working-copy.js';
import { versionOf } from '../process/version.js';
import type { RuntimeRequest } from '../runtime.js';
import type { Launcher } from './browser.js';

/** Where a browser is usually found, best first. */
export interface Places {
  name: string;
  commands: readonly string[];
  /** Below a folder of applications, on macOS and on Windows. */
  applications?: readonly string[];
  /** Below a checkout, or an unpacked build, that NAME=PATH names. */
  outputs: readonly string[];
}

function applicationFolders(): string[] {
  if (process.platform === 'darwin') return ['/Applications', join(homedir(), 'Applications')];
  if (process.platform !== 'win32') return [];
  return ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
}

export const onPath = (command: string) => which.sync(command, { nothrow: true }) ?? undefined;

export function notInstalled(name: string, missing = name): InputError {
  return new InputError({ cause: `${missing} is not installed`, hint: systemInstallCommand(name) });
}

/** @throws InputError when it is missing, with the command that installs it as the hint. */
export function locateBrowser(
  request: RuntimeRequest,
  { name, commands, applications = [], outputs }: Places,
): string {
  const { path, version } = request;
  if (version !== undefined) {
    throw new InputError({
      cause: `${request.id}: browsers do not come from npm, so no version can be fetched`,
      hint: `install that version yourself, and give it as ${request.name}=PATH`,
    });
  }
  if (path !== undefined) {
    const command = /^[\w.-]+$/.test(path) && !isExecutable(path) ? onPath(path) : undefined;
    return command ?? ownExecutable({ name, outputs }, path);
  }
  const installed = applications.flatMap((app) => applicationFolders().map((folder) => join(folder, app)));
  const found = commands.map(onPath).find(Boolean) ?? installed.find(isExecutable);
  if (found) return found;
  throw notInstalled(name);
}

/** On Windows a browser prints nothing for `--version`, so there it is started and asked. */
export async function browserVersion(command: string, launch: Launcher): Promise<string> {
  if (process.platform !== 'win32') return versionOf({ command, args: ['--version'] });
  const browser = await launch(new AbortController().signal);
  await browser.close();
  return browser.version;
}
