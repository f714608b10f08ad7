import type { Moment, Stall } from '../result.js';
import type { Constraint, Constraints } from './constraints.js';
import { atMost, Time } from './time.js';

export interface Reading {
  time: Time;
  moment: Moment;
  /** The times that it waited for, and so cannot precede. The first is the reading before it. */
  waits: readonly Time[];
  /** It follows a wait for something outside the process, which may take any time without a stall. */
  idle: boolean;
}

/**
 * The stalls that a schedule cannot do without. Each reading in turn is pinned to the end of its waits where the
 * constraints allow that; time has to pass before those that are left.
 */
export function deriveTiming(
  known: Constraints,
  supposed: readonly Constraint[],
  readings: readonly Reading[],
): { stalls: Stall[]; late: boolean } {
  const constraints = known.copy();
  const late = supposed.filter((constraint) => !constraints.add(constraint)).length > 0;
  const valueOf = ({ variable, offset }: Time) => constraints.least(variable) + offset;
  const unpinned = readings.filter(
    ({ time, waits, idle }) =>
      !idle &&
      waits.length > 0 &&
      !waits.toSorted((a, b) => valueOf(b) - valueOf(a)).some((wait) => constraints.add(atMost(time, wait))),
  );
  const stalls = unpinned.flatMap((reading) => {
    const ms = valueOf(reading.time) - Math.max(...reading.waits.map(valueOf));
    const after = readings[readings.indexOf(reading) - 1]?.moment;
    return after && ms > 0 ? [{ ms, after, before: reading.moment }] : [];
  });
  return { stalls, late };
}
