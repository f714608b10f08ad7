export type Order = readonly string[];

export type Expectation = { order: Order } | { oneOf: readonly Order[] } | { before: readonly Order[] };

/** How a log stands to an expectation. */
export type Standing =
  | { kind: 'permitted' }
  /** The start of a permitted order, but not one itself. */
  | { kind: 'unfinished' }
  /** The start of none: the label at `index` is the first that no permitted order has there. */
  | { kind: 'wrong'; index: number };

export function standingOf(expectation: Expectation, log: Order): Standing {
  if ('before' in expectation) return standingInChains(expectation.before, log);
  let candidates = 'order' in expectation ? [expectation.order] : expectation.oneOf;
  for (const [index, label] of log.entries()) {
    candidates = candidates.filter((order) => order[index] === label);
    if (candidates.length === 0) return { kind: 'wrong', index };
  }
  return { kind: candidates.some((order) => order.length === log.length) ? 'permitted' : 'unfinished' };
}

export function permits(expectation: Expectation, log: Order): boolean {
  return standingOf(expectation, log).kind === 'permitted';
}

/** Lazy, because a few short chains can permit millions of orders. */
export function* permittedOrders(expectation: Expectation): Generator<Order> {
  if ('order' in expectation) yield expectation.order;
  else if ('oneOf' in expectation) yield* expectation.oneOf;
  else yield* extensions(predecessorsIn(expectation.before), new Set());
}

/** Up to `limit` permitted orders, and whether more exist. */
export function firstPermittedOrders(expectation: Expectation, limit: number) {
  const orders: Order[] = [];
  for (const order of permittedOrders(expectation)) {
    if (orders.length === limit) return { orders, more: true };
    orders.push(order);
  }
  return { orders, more: false };
}

/** The labels that can never be logged because their chains form a cycle. */
export function labelsBlockedByCycle(chains: readonly Order[]): string[] {
  const waiting = predecessorsIn(chains);
  for (let size = -1; size !== waiting.size;) {
    size = waiting.size;
    for (const [label, earlier] of waiting) {
      if (!earlier.some((other) => waiting.has(other))) waiting.delete(label);
    }
  }
  return [...waiting.keys()];
}

function predecessorsIn(chains: readonly Order[]): Map<string, string[]> {
  const predecessors = new Map<string, string[]>();
  for (const chain of chains) {
    for (const [index, label] of chain.entries()) {
      const earlier = predecessors.get(label) ?? [];
      if (index > 0) earlier.push(...chain.slice(index - 1, index));
      predecessors.set(label, earlier);
    }
  }
  return predecessors;
}

function mayComeNext(label: string, earlier: readonly string[] | undefined, logged: Set<string>): boolean {
  return earlier !== undefined && !logged.has(label) && earlier.every((other) => logged.has(other));
}

function standingInChains(chains: readonly Order[], log: Order): Standing {
  const predecessors = predecessorsIn(chains);
  const logged = new Set<string>();
  for (const [index, label] of log.entries()) {
    if (!mayComeNext(label, predecessors.get(label), logged)) return { kind: 'wrong', index };
    logged.add(label);
  }
  return { kind: logged.size === predecessors.size ? 'permitted' : 'unfinished' };
}

function* extensions(predecessors: Map<string, string[]>, logged: Set<string>): Generator<Order> {
  if (logged.size === predecessors.size) yield [...logged];
  for (const [label, earlier] of predecessors) {
    if (!mayComeNext(label, earlier, logged)) continue;
    logged.add(label);
    yield* extensions(predecessors, logged);
    logged.delete(label);
  }
}
