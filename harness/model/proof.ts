import { type Expectation, type Order, permits, permittedOrders } from '../suite/expectation.js';
import type { Exploration, Outcome, Stop } from './result.js';

/** How many of the orders that differ a proof lists on each side. */
const LISTED = 10;

export type Proof =
  | { kind: 'proved' }
  | { kind: 'incomplete'; stop: Stop }
  /** The program can end in an error, or wait for ever. */
  | { kind: 'refused'; outcome: Outcome }
  | {
      kind: 'different';
      /** Permitted by the specs but not by the expectation, which is too tight. */
      missing: readonly Outcome[];
      /** Permitted by the expectation but not by the specs, so it is too loose. */
      extra: readonly Order[];
      moreMissing: boolean;
      moreExtra: boolean;
    };

export function compareWithModel(expectation: Expectation, { stop, orders }: Exploration): Proof {
  const bad = orders.find(({ ending }) => ending.kind !== 'drained');
  if (bad) return { kind: 'refused', outcome: bad };
  if (stop) return { kind: 'incomplete', stop };
  const missing = orders.filter(({ order }) => !permits(expectation, order));
  const found = new Set(orders.map(({ order }) => JSON.stringify(order)));
  const extra: Order[] = [];
  for (const order of permittedOrders(expectation)) {
    if (!found.has(JSON.stringify(order)) && extra.push(order) > LISTED) break;
  }
  if (missing.length === 0 && extra.length === 0) return { kind: 'proved' };
  return {
    kind: 'different',
    missing: missing.slice(0, LISTED),
    extra: extra.slice(0, LISTED),
    moreMissing: missing.length > LISTED,
    moreExtra: extra.length > LISTED,
  };
}
