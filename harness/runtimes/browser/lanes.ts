import type { Program } from '../../compile/program.js';
import type { Ending, Watch } from '../runtime.js';
import type { Launcher } from './browser.js';
import { Lane, type LaneOptions } from './lane.js';

/**
 * Shares runs out among browsers. Another one is started only once runs have queued for as long as the
 * first took to start, so a short run pays for one.
 */
export class Lanes {
  readonly #all: Lane[] = [];
  readonly #free: Lane[] = [];
  readonly #waiting: ((lane: Lane) => void)[] = [];
  #startTime: number | undefined;
  #queuedTime = 0;
  #closed = false;

  constructor(
    private readonly launch: Launcher,
    private readonly options: LaneOptions & { mostLanes: number },
  ) {}

  async run(program: Program, watch: Watch): Promise<Ending> {
    const { signal } = watch;
    if (signal.aborted || this.#closed) return { kind: 'stopped' };
    let begun = false;
    let stop = () => {};
    // A run that has begun is stopped by its tab. One that still waits for a browser just stops waiting.
    const stopped = new Promise<Ending>((resolve) => (stop = () => begun || resolve({ kind: 'stopped' })));
    signal.addEventListener('abort', stop);
    try {
      return await Promise.race([stopped, this.#runOnLane(program, watch, () => (begun = true))]);
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  async #runOnLane(program: Program, watch: Watch, onReady: () => void): Promise<Ending> {
    const lane = await this.#acquire();
    try {
      if (watch.signal.aborted) return { kind: 'stopped' };
      const asked = performance.now();
      await lane.prepare();
      this.#startTime ??= performance.now() - asked;
      onReady();
      const ending = await lane.run(program, watch);
      return this.#closed ? { kind: 'stopped' } : ending;
    } catch (error) {
      if (this.#closed) return { kind: 'stopped' };
      throw error;
    } finally {
      if (!this.options.reuse) await lane.reset();
      this.#release(lane);
    }
  }

  async #acquire(): Promise<Lane> {
    const free = this.#free.pop();
    if (free) return free;
    const mayGrow = this.#all.length < this.options.mostLanes;
    if (mayGrow && (this.#all.length === 0 || !this.options.reuse)) return this.#add();

    const startTime = this.#startTime;
    if (mayGrow && startTime !== undefined && this.#queuedTime > startTime) {
      this.#queuedTime = 0;
      const lane = this.#add();
      // If it cannot start, the run that gets it tries again, and reports why.
      void lane
        .prepare()
        .catch(() => {})
        .then(() => this.#release(lane));
    }
    const asked = performance.now();
    const lane = await new Promise<Lane>((resolve) => this.#waiting.push(resolve));
    if (startTime !== undefined) this.#queuedTime += performance.now() - asked;
    return lane;
  }

  #add(): Lane {
    const lane = new Lane(this.launch, this.options);
    this.#all.push(lane);
    return lane;
  }

  #release(lane: Lane): void {
    const next = this.#waiting.shift();
    if (next) next(lane);
    else this.#free.push(lane);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all(this.#all.map((lane) => lane.close()));
  }
}
