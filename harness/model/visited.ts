import { digest } from './digest.js';

const BYTES_PER_STATE = 96;

/** The states that a search has been in, as digests. */
export class VisitedStates {
  /** Digest → whether the state was reached without a stall. */
  readonly #states = new Map<string, boolean>();

  get bytes(): number {
    return this.#states.size * BYTES_PER_STATE;
  }

  /** False when there is nothing new to find. The first calm arrival is new, so that no order seems to need a stall. */
  enter(state: string, calm: boolean): boolean {
    const key = digest(state);
    const seenCalm = this.#states.get(key);
    if (seenCalm === true || seenCalm === calm) return false;
    this.#states.set(key, calm);
    return true;
  }
}
