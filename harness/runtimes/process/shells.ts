// Forking this process costs a tenth of a short run on Node, and forking a shell next to nothing.
// So a shell that is kept starts those programs that cannot tell the difference.
import type { ChildProcess } from 'node:child_process';
import { existsSync, mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Program } from '../../compile/program.js';
import { markerFor, standalone } from '../../compile/standalone.js';
import type { Ending, RuntimeContext, RuntimeRequest, Watch } from '../runtime.js';
import { endChild, startChild, type Launch } from './children.js';
import { follow } from './run-process.js';

const SH = '/bin/sh';

/**
 * One run for each marker that it reads. Unless the run succeeds, the shell ends just as the run did. So it does
 * too if it cannot report: Node 10 may leave the pipe non-blocking.
 */
const LOOP = `
while read -r marker; do
  "$@" </dev/null || {
    status=$?
    [ $status -gt 128 ] && ulimit -c 0 && kill -$((status - 128)) $$
    exit $status
  }
  printf '\\n%s exited ""\\n' "$marker" || exit 0
done`;

/** Every way to Node's modules or to `process`, but for its queue and its events. A word in a label counts too. */
const REACHES_OUT = /\b(require|import|module|arguments)\b|\bprocess\b(?!\.(nextTick|on|once)\()/;

/**
 * Whether a program can take over the folder, pipes and process group of earlier ones: it has no way to
 * look at them, or to leave a file or a process behind.
 */
export function keepsToItself({ host, code, module, files }: Program): boolean {
  // The other hosts need a signal sent to the process itself, or a library.
  const endsByExit = host === 'node' || host === 'ecmascript';
  return endsByExit && !module && Object.keys(files).length === 0 && !REACHES_OUT.test(code);
}

class Shell {
  readonly #child: ChildProcess;
  readonly #launch: Launch;
  readonly #entry: string;

  constructor(node: string, scratch: string, entryName: string) {
    const cwd = mkdtempSync(join(scratch, 'run-'));
    this.#entry = join(cwd, entryName);
    writeFileSync(this.#entry, '');
    this.#launch = { command: SH, args: ['-c', LOOP, 'sh', node, this.#entry], cwd };
    this.#child = startChild(this.#launch, 'pipe');
    // A write to a dead shell is reported by `close`.
    this.#child.stdin?.on('error', () => {});
  }

  get alive(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  run(text: string, program: Program, watch: Watch): Promise<Ending> {
    // Written over in place: emptying a file first makes ext4 flush it.
    writeFileSync(this.#entry, text, { flag: 'r+' });
    truncateSync(this.#entry, Buffer.byteLength(text));
    this.#child.stdin?.write(`${markerFor(program)}\n`);
    return follow(this.#child, this.#launch, program, watch);
  }

  close(): Promise<void> {
    return endChild(this.#child);
  }
}

/** Gives each program that keeps to itself a fresh process of `node`. */
export class ShellPool {
  readonly #all = new Set<Shell>();
  readonly #idle: Shell[] = [];

  constructor(
    private readonly node: string,
    private readonly scratch: string,
  ) {}

  async run(program: Program, watch: Watch): Promise<Ending> {
    const { entry, files } = standalone(program);
    let shell = this.#idle.pop();
    while (shell && !shell.alive) shell = this.#idle.pop();
    shell ??= new Shell(this.node, this.scratch, entry);
    this.#all.add(shell);
    const ending = await shell.run(files[entry] ?? '', program, watch);
    if (shell.alive) this.#idle.push(shell);
    else this.#all.delete(shell);
    return ending;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#all].map((shell) => shell.close()));
  }
}

/** There are none for the user's own build, which may be a wrapper that does anything. */
export function shellsFor(
  node: string,
  { path }: RuntimeRequest,
  { isolate, scratch }: RuntimeContext,
): ShellPool | undefined {
  const hasShell = process.platform !== 'win32' && existsSync(SH);
  return hasShell && isolate === 'fast' && path === undefined ? new ShellPool(node, scratch) : undefined;
}
