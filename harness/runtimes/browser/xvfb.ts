import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printed, type BrowserProcesses } from './processes.js';

const ANY_ADDRESS_FAMILY = Buffer.from([0xff, 0xff]);

/** An Xauthority file with one new cookie, for any address and display. */
function authority(): Buffer {
  const fields = [Buffer.alloc(0), Buffer.alloc(0), Buffer.from('MIT-MAGIC-COOKIE-1'), randomBytes(16)];
  return Buffer.concat([
    ANY_ADDRESS_FAMILY,
    ...fields.flatMap((field) => [Buffer.from([0, field.length]), field]),
  ]);
}

/** Starts a private screen, and gives the environment that leads a program to it. */
export async function startScreen(
  command: string,
  processes: BrowserProcesses,
): Promise<Record<string, string>> {
  const file = join(processes.folder, 'Xauthority');
  writeFileSync(file, authority(), { mode: 0o600 });
  // That leaves Linux's abstract socket, which is no file, so a killed server leaves nothing in /tmp.
  const sockets = ['-nolisten', 'tcp', '-nolisten', 'unix'];
  const args = ['-displayfd', '1', '-noreset', '-auth', file, '-screen', '0', '1280x1024x24', ...sockets];
  const display = await printed(processes.start({ command, args }).stdout, /^(\d+)\n/);
  return { DISPLAY: `:${display}`, XAUTHORITY: file, GDK_BACKEND: 'x11' };
}
