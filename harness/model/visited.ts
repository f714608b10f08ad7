import { digest } from './digest.js';

const BYTES_PER_VISIT = 160;

interface Visit {
  /** The least gap between each two of the state's times. */
  gaps: readonly number[];
  calm: boolean;
}

/** The states that a search has been in, as digests. */
export class VisitedStates {
  readonly #visits = new Map<string, Visit[]>();
  bytes = 0;

  /**
   * False when an earlier visit left the times at least as free, so that there is nothing new to find. The first
   * visit without a stall counts as new, so that no order seems to need one that does not.
   */
  enter(state: string, gaps: readonly number[], calm: boolean): boolean {
    const key = digest(`${gaps.length} ${state}`);
    const visit = { gaps, calm };
    const visits = this.#visits.get(key) ?? [];
    if (visits.some((earlier) => covers(earlier, visit))) return false;
    this.#visits.set(key, [...visits.filter((earlier) => !covers(visit, earlier)), visit]);
    this.bytes += BYTES_PER_VISIT + 8 * gaps.length;
    return true;
  }
}

function covers(a: Visit, b: Visit): boolean {
  return (a.calm || !b.calm) && a.gaps.every((gap, index) => gap <= (b.gaps[index] ?? -Infinity));
}
