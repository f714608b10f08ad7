/** `to >= from + gap`, between two variables. */
export interface Constraint {
  from: number;
  to: number;
  gap: number;
}

/** Difference constraints over whole numbers from zero up, kept together with their least solution. */
export class Constraints {
  readonly #least: number[] = [];
  readonly #outgoing: Constraint[][] = [];

  variable(): number {
    this.#outgoing.push([]);
    return this.#least.push(0) - 1;
  }

  least(variable: number): number {
    return this.#least[variable] ?? 0;
  }

  allows(constraint: Constraint): boolean {
    return this.#raise(constraint) !== undefined;
  }

  /** Adds the constraint, unless it contradicts the others. */
  add(constraint: Constraint): boolean {
    const raised = this.#raise(constraint);
    if (raised === undefined) return false;
    for (const [variable, value] of raised) this.#least[variable] = value;
    this.#outgoing[constraint.from]?.push(constraint);
    return true;
  }

  /** For each variable, the greatest gap by which it must follow `from`; -Infinity when there is none. */
  gapsFrom(from: number): number[] {
    const gaps = this.#least.map(() => -Infinity);
    gaps[from] = 0;
    const pending = new Set([from]);
    for (const variable of pending) {
      pending.delete(variable);
      for (const { to, gap } of this.#outgoing[variable] ?? []) {
        const reached = (gaps[variable] ?? 0) + gap;
        if (reached <= (gaps[to] ?? 0)) continue;
        gaps[to] = reached;
        pending.add(to);
      }
    }
    return gaps;
  }

  copy(): Constraints {
    const copy = new Constraints();
    for (const [variable, value] of this.#least.entries()) {
      copy.#least.push(value);
      copy.#outgoing.push([...(this.#outgoing[variable] ?? [])]);
    }
    return copy;
  }

  /** What the least solution must raise to take the constraint in. Raising its own start means a cycle. */
  #raise(added: Constraint): Map<number, number> | undefined {
    const raised = new Map<number, number>();
    const valueOf = (variable: number) => raised.get(variable) ?? this.least(variable);
    const pending = new Set([added]);
    for (const constraint of pending) {
      pending.delete(constraint);
      const { from, to, gap } = constraint;
      if (valueOf(from) + gap <= valueOf(to)) continue;
      if (to === added.from) return undefined;
      raised.set(to, valueOf(from) + gap);
      for (const next of this.#outgoing[to] ?? []) pending.add(next);
    }
    return raised;
  }
}
