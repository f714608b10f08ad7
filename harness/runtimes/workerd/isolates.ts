import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import type { Program } from '../../compile/program.js';
import { listenOnLoopback, LOOPBACK } from '../browser/loopback.js';
import { writeFiles } from '../process/folder.js';
import { WorkerPool } from '../process/worker-pool.js';
import type { Ending, RuntimeContext, Watch } from '../runtime.js';
import { caseModules, DRIVER_SERVICE, loaderProject } from './project.js';

/** Runs each program in a new isolate of a workerd that is kept, as starting one costs far more. */
export class Isolates {
  /** Path → what the pool writes to the process that has yet to ask for it. */
  readonly #inputs = new Map<string, PassThrough>();
  readonly #http = createServer(({ url = '' }, response) => {
    const input = this.#inputs.get(url);
    this.#inputs.delete(url);
    if (input) input.pipe(response);
    else response.writeHead(404).end();
  });
  #pool: Promise<WorkerPool> | undefined;

  constructor(
    private readonly command: string,
    private readonly date: string,
    private readonly context: RuntimeContext,
  ) {}

  async #start(): Promise<WorkerPool> {
    const { entry, files } = loaderProject(`${LOOPBACK}:${await listenOnLoopback(this.#http)}`, this.date);
    const cwd = mkdtempSync(join(this.context.scratch, 'workerd-'));
    writeFiles(cwd, files);
    const inputOf = (marker: string) => {
      const input = new PassThrough();
      this.#inputs.set(`/${marker}`, input);
      return input;
    };
    // The flag only allows the loader's binding. The case's worker gets no compatibility flag.
    const args = ['test', '--experimental', entry, DRIVER_SERVICE];
    return new WorkerPool({ command: this.command, args, cwd }, { inputOf });
  }

  async run(program: Program, watch: Watch): Promise<Ending> {
    const pool = await (this.#pool ??= this.#start());
    return pool.run(caseModules(program), program.host, watch);
  }

  async close(): Promise<void> {
    await (await this.#pool)?.close();
    this.#http.close().closeAllConnections();
  }
}
