// Where a run left the permitted orders.
import { type Order, standingOf } from '../../suite/expectation.js';
import { type Label, labelOf } from '../generate/print.js';
import { type Deviant, ordersOf } from '../specimen.js';

export interface Symptom {
  /** How many labels were right. */
  index: number;
  /** The label that came next, unless the run ended there. */
  came: string | undefined;
  /** A label that could have come next, unless the run should have ended there. */
  due: string | undefined;
  /** A permitted order in which it does. */
  nearest: Order;
  /** The ids of the parts that log these two. */
  culprits: number[];
  /** The same for runs that go wrong in the same way, such as "timer before job". */
  kind: string;
}

/** The label without its numbers. */
const roleOf = (label: Label | undefined) => label?.text.replace(/ [\d.:]+/g, '').trim() ?? 'file';

export function symptomOf(deviant: Deviant): Symptom {
  const { order: log, status } = deviant.verdict;
  const orders = ordersOf(deviant);
  const standing = standingOf({ oneOf: orders }, log);
  const index = standing.kind === 'wrong' ? standing.index : log.length;
  const agreeing = orders.filter((order) => log.slice(0, index).every((label, at) => order[at] === label));
  const came = log[index];
  // Of the labels that could have come, the telling one is that which always precedes the one that did.
  const precedes = (label: string | undefined) =>
    agreeing.every((order) => order.indexOf(label ?? '', index) < order.indexOf(came ?? '', index));
  const nearest = agreeing.find((order) => precedes(order[index])) ?? agreeing[0] ?? [];
  const due = nearest[index];

  const labels = [came, due].map((text) => labelOf(deviant, text));
  // The labels that the printer does not know are those of fixed files.
  const [early, late] = labels.map((label) => label?.kind ?? 'file');
  const isExtra = came !== undefined && !agreeing.some((order) => order.includes(came, index));
  const isLost = due !== undefined && status !== 'error' && !log.includes(due, index);
  return {
    index,
    came,
    due,
    nearest,
    culprits: labels.flatMap((label) => label?.id ?? []),
    kind: kindOf(),
  };

  function kindOf(): string {
    if (status === 'error') return 'error';
    if (isExtra) return `extra ${roleOf(labels[0])}`;
    if (isLost) return `lost ${roleOf(labels[1])}`;
    return came === undefined ? 'hang' : `${early} before ${late}`;
  }
}
