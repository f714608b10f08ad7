// Stalls are `spin` statements in the tree, so that a finding that needs one keeps it and shows on every run.
import { spinFor } from '../grammar/common.js';
import type { Dice } from './dice.js';
import { leaf, type Part, rewrite, unusedIds } from './tree.js';

export const isStall = ({ form }: Part) => form.sort === 'stall';

/** A stall matters most just after something has been scheduled. */
const schedules = ({ form }: Part) => form.races > 0;

export function withSomeStalls(root: Part, lengths: readonly number[], dice: Dice): Part {
  const chance = dice.pick([0.3, 0.6, 1]) ?? 1;
  const stalled = withStalls(root, (part, isLast) =>
    dice.chance(schedules(part) ? chance : isLast ? 0.1 : 0.03) ? dice.pick(lengths) : undefined,
  );
  // A program that has got none still gets one.
  const ids = unusedIds(stalled);
  if (ids() > unusedIds(root)()) return stalled;
  return {
    ...root,
    fillings: root.fillings.map((block) => [...block, leaf(spinFor(lengths[0] ?? 1), ids())]),
  };
}

export function withStallsEverywhere(root: Part, ms: number): Part {
  return withStalls(root, (part, isLast) => (schedules(part) || isLast ? ms : undefined));
}

function withStalls(root: Part, lengthAfter: (part: Part, isLast: boolean) => number | undefined): Part {
  const ids = unusedIds(root);
  return rewrite(root, (filling, hole) =>
    hole.kind !== 'block'
      ? filling
      : filling.flatMap((part, index) => {
          const ms =
            part.form.last || isStall(part) ? undefined : lengthAfter(part, index === filling.length - 1);
          return ms === undefined ? [part] : [part, leaf(spinFor(ms), ids())];
        }),
  );
}
