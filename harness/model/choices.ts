import type { Schedule } from './result.js';

/** A depth-first walk over a tree of choices that is found by running, one path per run. */
export class ChoicePath {
  readonly #taken: number[];
  readonly #options: number[] = [];
  #position = 0;

  constructor(prefix: Schedule = []) {
    this.#taken = [...prefix];
  }

  /** True while the run only repeats what an earlier run did. */
  get replaying(): boolean {
    return this.#position < this.#taken.length;
  }

  get schedule(): Schedule {
    return this.#taken.slice(0, this.#position);
  }

  pick(options: number): number {
    const index = (this.#taken[this.#position] ??= 0);
    if (!(Number.isInteger(index) && index >= 0 && index < options)) {
      throw new RangeError('the schedule does not belong to this program');
    }
    this.#options[this.#position++] = options;
    return index;
  }

  /** Moves to the next path, if there is one. */
  advance(): boolean {
    this.#taken.length = this.#position;
    this.#position = 0;
    for (let last = this.#taken.pop(); last !== undefined; last = this.#taken.pop()) {
      if (last + 1 < (this.#options[this.#taken.length] ?? 0)) {
        this.#taken.push(last + 1);
        return true;
      }
    }
    return false;
  }
}
