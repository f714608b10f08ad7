import type { Watch } from '../runtime.js';

/** Above the 50 ms and two frames that a case is promised. Only a loop that does not drain pays it. */
const GRACE = 100;

/** A slower answer shows that the process was busy or stalled, not waiting, while the grace ran. */
const PROMPT_ANSWER = 25;

/**
 * Decides when a case on an HTML host has fallen quiet. After the grace it asks whether the loop still
 * turns, since a hung or stalled process is silent too.
 */
export class Grace {
  #timer: NodeJS.Timeout | undefined;
  #askedAt: number | undefined;
  #extended = false;

  constructor(
    private readonly watch: Watch,
    private readonly askIfTurning: () => void,
  ) {}

  /** Starts the grace anew: call it at the start, and at each label. */
  restart(): void {
    this.cancel();
    this.#extended = false;
    this.#timer = setTimeout(() => {
      if (!this.watch.mayEnd()) return;
      this.#askedAt = performance.now();
      this.askIfTurning();
    }, GRACE);
  }

  /** Takes the answer that the loop turns, and tells whether the case is over. */
  answered(): boolean {
    if (this.#askedAt === undefined) return false;
    if (this.#extended || performance.now() - this.#askedAt <= PROMPT_ANSWER) return true;
    this.restart();
    this.#extended = true;
    return false;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#askedAt = undefined;
  }
}
