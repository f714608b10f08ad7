/** The clauses that programs have reached, and the pairs that one program reached together. */
export class Coverage {
  /** Clause → how many programs reached it. */
  readonly clauses = new Map<string, number>();
  readonly #pairs = new Set<string>();

  get pairs(): number {
    return this.#pairs.size;
  }

  add(clauses: readonly string[]): void {
    for (const clause of clauses) this.clauses.set(clause, (this.clauses.get(clause) ?? 0) + 1);
    for (const pair of pairsOf(clauses)) this.#pairs.add(pair);
  }

  newPairsIn(clauses: readonly string[]): number {
    return pairsOf(clauses).filter((pair) => !this.#pairs.has(pair)).length;
  }
}

function pairsOf(clauses: readonly string[]): string[] {
  const sorted = clauses.toSorted();
  return sorted.flatMap((first, index) => sorted.slice(index + 1).map((second) => `${first} ${second}`));
}
