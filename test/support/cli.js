// Drives the real command, as a user would.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin', 'tickcheck.js');

/** Starts a command. `finished` resolves to `{ status, signal, stdout, stderr }`. */
export function start(command, args, { cwd = ROOT, env = {} } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, finished };
}

export const execute = (command, args, options) => start(command, args, options).finished;

export const tickcheck = (args, options) => execute(process.execPath, [BIN, ...args], options);

const scratch = mkdtempSync(join(tmpdir(), 'tickcheck-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new temporary folder. A value that is neither text nor bytes is written as YAML. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'folder-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const raw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), raw ? content : stringify(content));
  }
  return folder;
}

/** A cases folder from id → `{ host, code, order }`, or any other fields of a case. */
export function casesFolder(cases) {
  const files = Object.entries(cases).map(([id, { order, ...fields }]) => [
    `${id}.yaml`,
    { title: id, host: 'ecmascript', expect: { order }, ...fields },
  ]);
  return folderWith(Object.fromEntries(files));
}

/** Runs `tickcheck run` and returns its parsed results. */
export async function runJson(args, options) {
  const { status, stdout, stderr } = await tickcheck(['run', ...args, '--reporter', 'json'], options);
  if (status !== 0 && status !== 1) throw new Error(`tickcheck ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Runs cases (as for `casesFolder`) on one runtime, and returns case id → result. */
export async function resultsOn(runtime, cases, args = []) {
  const { runs } = await runJson(['--cases', casesFolder(cases), '-r', runtime, ...args]);
  return Object.fromEntries(runs[0].results.map((result) => [result.case, result]));
}
