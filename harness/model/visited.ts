import { digest } from './digest.js';

const BYTES_PER_VISIT = 240;

interface Visit {
  /** The least gap between each two of the state's times. */
  gaps: readonly number[];
  calm: boolean;
  /** The visits from which a run has come straight here. */
  sources: Set<Visit>;
}

/** The states that a search has been in, as digests, and the ways from one to the next. */
export class VisitedStates {
  readonly #byState = new Map<string, Visit[]>();
  readonly #all: Visit[] = [];
  readonly #beforeAnEnding = new Set<Visit>();
  /** The visits of the current run. The next run replays a part of them. */
  readonly #trail: Visit[] = [];
  #position = 0;
  bytes = 0;

  /** The run passes a state that it shares with the run before. */
  replay(): void {
    this.#position++;
  }

  /**
   * False when an earlier visit left the times at least as free, so that there is nothing new to find. The first
   * visit without a stall counts as new, so that no order seems to need one that does not.
   */
  enter(state: string, gaps: readonly number[], calm: boolean): boolean {
    const key = digest(`${gaps.length} ${state}`);
    const visits = this.#byState.get(key) ?? [];
    const fresh: Visit = { gaps, calm, sources: new Set() };
    const visit = visits.find((earlier) => covers(earlier, fresh)) ?? fresh;
    const source = this.#trail[this.#position - 1];
    if (source) visit.sources.add(source);
    if (visit !== fresh) return false;
    this.#byState.set(key, [...visits.filter((earlier) => !covers(fresh, earlier)), fresh]);
    this.#all.push(fresh);
    this.#trail[this.#position++] = fresh;
    this.bytes += BYTES_PER_VISIT + 8 * gaps.length;
    return true;
  }

  finishRun(ended: boolean): void {
    const last = this.#trail[this.#position - 1];
    if (ended && last) this.#beforeAnEnding.add(last);
    this.#position = 0;
  }

  /**
   * Whether the program can get into a cycle of states with no way out. Merging cuts every cycle short, which is
   * right only for one that can be left, such as polling for a timer.
   */
  hasTrap(): boolean {
    const canEnd = new Set(this.#beforeAnEnding);
    for (const visit of canEnd) for (const source of visit.sources) canEnd.add(source);
    // Of the rest, peel off those that lead only to discarded schedules. Cycles remain.
    const exits = new Map(this.#all.filter((visit) => !canEnd.has(visit)).map((visit) => [visit, 0]));
    const adjust = (visit: Visit, by: number) =>
      exits.has(visit) && exits.set(visit, (exits.get(visit) ?? 0) + by);
    for (const { sources } of exits.keys()) for (const source of sources) adjust(source, 1);
    const peeled = [...exits.keys()].filter((visit) => exits.get(visit) === 0);
    for (const { sources } of peeled) {
      for (const source of sources) if (adjust(source, -1) && exits.get(source) === 0) peeled.push(source);
    }
    return peeled.length < exits.size;
  }
}

function covers(a: Visit, b: Visit): boolean {
  return (a.calm || !b.calm) && a.gaps.every((gap, index) => gap <= (b.gaps[index] ?? -Infinity));
}
