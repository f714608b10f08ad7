import type { Watch } from '../runtime.js';

/** Above the 50 ms and two frames that a case is promised. Only a loop that does not drain pays it. */
const GRACE = 100;

/**
 * Decides when a case on an HTML host has fallen quiet. After the grace it asks whether the loop still
 * turns, since a hung or stalled process is silent too.
 */
export class Grace {
  #timer: NodeJS.Timeout | undefined;
  #asking = false;

  constructor(
    private readonly watch: Watch,
    private readonly askIfTurning: () => void,
  ) {}

  /** Starts the grace anew: call it at the start, and at each label. */
  restart(): void {
    this.cancel();
    this.#timer = setTimeout(() => {
      if (!this.watch.mayEnd()) return;
      this.#asking = true;
      this.askIfTurning();
    }, GRACE);
  }

  /** True from the question until the next label. An answer in that time means that the case is over. */
  get asking(): boolean {
    return this.#asking;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#asking = false;
  }
}
