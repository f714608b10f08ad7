// The model's answers in plain words. This is free of `node:*`, so that the playground says the same.
import {
  describePlace,
  type Exploration,
  type Moment,
  type Outcome,
  type Stall,
  type Stop,
} from '../model/result.js';
import type { Order } from '../suite/expectation.js';
import { commonChains } from '../suite/precedence.js';
import { formatLabel, formatOrder, plural, printable } from './text.js';

/** Up to this many choices are all told; of more, only those that depart from the usual. */
const FEW_CHOICES = 4;

export function describeCount({ complete, orders }: Exploration, rules: string): string {
  if (complete) return `${plural(orders.length, 'permitted order')} on ${rules}`;
  return `The search on ${rules} is incomplete, with ${plural(orders.length, 'order')} found so far`;
}

export function describeStop(stop: Stop): string {
  if (stop.kind !== 'outside') return stop.message;
  return printable(stop.place ? `${describePlace(stop.place)}: ${stop.message}` : stop.message);
}

/** How to get past a stop on the command line. */
export function hintForStop(stop: Stop): string {
  if (stop.kind === 'endless') return 'clear or close whatever keeps the loop turning';
  return stop.kind === 'limit'
    ? `--max-${stop.limit} raises the limit`
    : 'docs/model.md lists what is modelled';
}

function describeMoment({ what, place, labels }: Moment, order: Order): string {
  const last = order[labels - 1];
  if (place) return `${describePlace(place)} (${what})`;
  return last === undefined ? what : `${what} after ${formatLabel(last)}`;
}

function describeStall({ ms, after, before }: Stall, order: Order): string {
  const [from, to] = [after.place, before.place];
  if (from && to && from.file === undefined && to.file === undefined && from.line !== to.line)
    return `${ms} ms between lines ${from.line} and ${to.line}`;
  const [first, second] = [describeMoment(after, order), describeMoment(before, order)];
  if (from && first === second)
    return `${ms} ms between two calls of ${after.what} on ${describePlace(from)}`;
  return `${ms} ms between ${first} and ${second}`;
}

/** What an order asks of the clock, such as "only if the process stalls 5 ms between lines 1 and 2". */
export function describeTiming({ stalls, late, order }: Outcome): string {
  const conditions = [];
  if (late) conditions.push('a timer waits longer than it was asked to');
  if (stalls.length > 0)
    conditions.push(
      `the process stalls ${stalls.map((stall) => describeStall(stall, order)).join(', then ')}`,
    );
  return conditions.length === 0 ? 'needs no stall' : printable(`only if ${conditions.join(', and ')}`);
}

/** The choices that lead to an order, each placed by the label before it. */
export function describeChoices({ choices, order }: Outcome): string[] {
  const told = choices.length <= FEW_CHOICES ? choices : choices.filter(({ usual }) => !usual);
  const lines = told.map(({ text, labels }) => {
    const last = order[labels - 1];
    return `${last === undefined ? 'before any label' : `after ${formatLabel(last)}`}: ${printable(text)}`;
  });
  if (told.length === choices.length) return lines;
  return [...lines, `every ${told.length > 0 ? 'other ' : ''}choice goes the usual way`];
}

export function describeEnding({ ending }: Outcome): string | undefined {
  if (ending.kind === 'drained') return undefined;
  return printable(`${ending.kind === 'error' ? 'ends in error' : 'never ends'}: ${ending.message}`);
}

/** Why an order is permitted, one reason a line. */
export function describeReasons(outcome: Outcome, isOnly: boolean): string[] {
  const why = isOnly
    ? ['no choice and no stall can change it']
    : [describeTiming(outcome), ...describeChoices(outcome)];
  return [...why, describeEnding(outcome) ?? []].flat();
}

/** What every one of several orders has in common, one fact a line. */
export function describeCommon(orders: readonly Order[]): string[] {
  const chains = commonChains(orders);
  const forced = chains.filter((chain) => chain.length > 1);
  const loose = chains.filter((chain) => chain.length === 1).flat();
  const lines = forced.map((chain) => chain.map(formatLabel).join(' before '));
  if (loose.length > 0)
    lines.push(`${formatOrder(loose)} ${loose.length === 1 ? 'is' : 'are'} logged, in no set place`);
  return lines.length > 0 ? lines : ['no label is certain'];
}
