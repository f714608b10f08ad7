import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../suite/problem.js';
import { cannotStart, endChild, startChild, type Launch } from '../process/children.js';
import { removeFolder } from '../process/folder.js';
import { START_LIMIT, within } from './browser.js';

const KEPT_OUTPUT = 4096;

/** The processes of one browser, and the folder that takes all that they write. */
export class BrowserProcesses {
  readonly folder: string;
  readonly #children: ChildProcess[] = [];
  readonly #failure = new AbortController();
  #output = '';

  constructor(scratch: string) {
    this.folder = mkdtempSync(join(scratch, 'browser-'));
  }

  start(launch: Launch, stdio?: SpawnOptions['stdio']): ChildProcess {
    this.#failure.signal.throwIfAborted();
    const folders = ['XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'XDG_DATA_HOME', 'TMPDIR', 'TEMP', 'TMP'];
    const env = { ...Object.fromEntries(folders.map((name) => [name, this.folder])), ...launch.env };
    const child = startChild({ cwd: this.folder, ...launch, env }, stdio);
    this.#children.unshift(child);
    child.stdout?.resume();
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.#output = (this.#output + text).slice(-KEPT_OUTPUT);
    });
    child.once('error', (error) => this.#failure.abort(error));
    child.once('exit', (status, signal) =>
      this.#failure.abort(new Error(`it ended with ${signal ?? status}`)),
    );
    return child;
  }

  /** Aborts once any of the processes has ended. */
  get ended(): AbortSignal {
    return this.#failure.signal;
  }

  /**
   * Runs the steps that start a browser.
   * @throws InputError when they fail or take too long, or a process dies; nothing is left behind then.
   */
  async launch<T>(command: string, signal: AbortSignal, steps: () => Promise<T>): Promise<T> {
    const giveUp = () => this.#failure.abort(new Error('the run is over'));
    const failed = new Promise<never>((_resolve, reject) => {
      this.ended.addEventListener('abort', () => reject(this.ended.reason));
    });
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    try {
      const result = await within(START_LIMIT, Promise.race([failed, steps()]));
      if (result === undefined) throw new Error(`it did not answer within ${START_LIMIT / 1000} s`);
      return result;
    } catch (error) {
      await this.close();
      const lastLine = this.#output.trim().split('\n').at(-1);
      throw cannotStart(command, `${messageOf(error)}${lastLine ? ` (${lastLine})` : ''}`);
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  async close(): Promise<void> {
    this.#failure.abort(new Error('it was closed'));
    for (const child of this.#children) await endChild(child);
    removeFolder(this.folder);
  }
}

/** Waits for a stream to print something, and gives the pattern's first group. */
export function printed(stream: NodeJS.EventEmitter | null | undefined, pattern: RegExp): Promise<string> {
  return new Promise((resolve) => {
    let text = '';
    stream?.on('data', function read(chunk: Buffer | string) {
      text += String(chunk);
      const found = pattern.exec(text)?.[1];
      if (found === undefined) return;
      stream.off('data', read);
      resolve(found);
    });
  });
}
