// Numbers that depend on a clock. They can be added, subtracted and waited for. Looking at one in any other way is
// outside the model, unless every possible value gives the same answer.
import * as es from '@engine262/engine262';
import { outside } from '../interruption.js';
import { Time } from '../time/clock.js';
import { session } from './session.js';
import type { GuestClockValue } from './values.js';

/** `whole` is libuv's, `precise` the same clock with fractions, and `wall` is Date's. Frames have a kind for each global. */
type ClockKind = 'whole' | 'precise' | 'wall' | `frames ${number}`;

/** A sum of readings, each with a factor, and a constant. */
interface Sum {
  kind?: ClockKind | undefined;
  terms: ReadonlyMap<number, number>;
  constant: number;
}

export function dependsOnClock(): never {
  return outside(
    "a use of a clock's value",
    'the model knows only spin(ms) and an empty loop that waits for Date.now() or performance.now() to pass a bound',
  );
}

const sums = new WeakMap<es.NumberValue, Sum>();
const clockNumber: object = Object.create(es.NumberValue.prototype, { value: { get: dependsOnClock } });
const sumOf = (number: es.NumberValue): Sum =>
  sums.get(number) ?? { terms: new Map(), constant: number.value };

function numberOf(sum: Sum): es.NumberValue {
  if (sum.terms.size === 0 || !Number.isFinite(sum.constant)) return es.F(sum.constant);
  const number: es.NumberValue = Object.create(clockNumber);
  sums.set(number, sum);
  return number;
}

function combine(x: Sum, y: Sum, sign: 1 | -1): Sum {
  const terms = new Map(x.terms);
  for (const [variable, factor] of y.terms) {
    const total = (terms.get(variable) ?? 0) + sign * factor;
    if (total === 0) terms.delete(variable);
    else terms.set(variable, total);
  }
  if (x.kind && y.kind && x.kind !== y.kind) dependsOnClock();
  return { kind: x.kind ?? y.kind, terms, constant: x.constant + sign * y.constant };
}

/** A time that the host holds, as a number of the program: `uv.now()`, or a frame's timestamp. */
export function clockValue(time: Time, kind: ClockKind = 'whole'): GuestClockValue {
  session.run.clock.show(time);
  return numberOf({ kind, terms: new Map([[time.variable, 1]]), constant: time.offset });
}

/** `later - earlier` as a number of the program, such as a poll timeout. */
export function clockDifference(later: Time, earlier: Time): GuestClockValue {
  return numberOf(combine(sumOf(clockValue(later)), sumOf(clockValue(earlier)), -1));
}

function freshValue(time: Time, kind: ClockKind): GuestClockValue {
  const waiting = session.waitLoops.current;
  if (waiting) waiting.hasRead = true;
  return clockValue(time, kind);
}

/** `performance.now()`. */
export function readPreciseClock(what: string): GuestClockValue {
  return freshValue(session.run.clock.read(what), 'precise');
}

export function readWallClock(what: string): GuestClockValue {
  return freshValue(session.run.clock.readWall(what), 'wall');
}

/** `x - y` as `later - earlier + constant`, or as its negation when `rising` is false. */
interface Span {
  kind: ClockKind | undefined;
  later: Time;
  earlier: Time;
  constant: number;
  rising: boolean;
}

function spanOf({ kind, terms, constant }: Sum): Span {
  const [first, second] = [...terms].sort(([a], [b]) => a - b);
  if (!first || !second || terms.size > 2 || first[1] * second[1] !== -1) dependsOnClock();
  const rising = second[1] === 1;
  return {
    kind,
    earlier: new Time(first[0]),
    later: new Time(second[0]),
    constant: rising ? constant : -constant,
    rising,
  };
}

/** Whether `later - earlier + constant` is above zero, or with `orEqual` not below it. */
function exceedsZero({ kind, later, earlier, constant }: Span, orEqual: boolean): boolean {
  const { clock } = session.run;
  const least = orEqual ? Math.ceil(-constant) : Math.floor(-constant) + 1;
  // Two precise readings differ by less than a millisecond from the difference of the whole ones.
  const known =
    kind === 'precise'
      ? constant > 0 ||
        (constant === 0 && orEqual) ||
        clock.knownAtMost(earlier.plus(1 - constant), later) ||
        undefined
      : clock.knownAtMost(earlier.plus(least), later);
  const waiting = session.waitLoops.current;
  if (!waiting || !clock.isLatest(later) || !(waiting.hasRead || waiting.assigns))
    return known ?? dependsOnClock();
  if (kind === 'wall') clock.awaitedWall(earlier.plus(least));
  else clock.awaited(earlier.plus(kind === 'precise' ? Math.floor(-constant) : least));
  waiting.passed = true;
  return true;
}

function lessThan(difference: Sum): boolean {
  const span = spanOf(difference);
  return span.rising ? !exceedsZero(span, true) : exceedsZero(span, false);
}

function equal(difference: Sum): boolean {
  const span = spanOf(difference);
  // A loop that waits for one exact value may miss it, unless that is the value that it starts from.
  if (session.waitLoops.current && span.constant !== 0) dependsOnClock();
  return !exceedsZero(span, false) && exceedsZero(span, true);
}

/** Teaches the engine's arithmetic about these numbers. */
export function installClockArithmetic(): void {
  const numbers = es.NumberValue;
  const arePlain = (x: es.NumberValue, y: es.NumberValue) => !sums.has(x) && !sums.has(y);
  for (const [name, sign] of [['add', 1] as const, ['subtract', -1] as const]) {
    const plain = Reflect.get(numbers, name);
    numbers[name] = (x, y) => (arePlain(x, y) ? plain(x, y) : numberOf(combine(sumOf(x), sumOf(y), sign)));
  }
  for (const name of ['lessThan', 'equal', 'sameValue', 'sameValueZero'] as const) {
    const plain = Reflect.get(numbers, name);
    Reflect.set(numbers, name, (x: es.NumberValue, y: es.NumberValue) => {
      if (arePlain(x, y)) return plain(x, y);
      const difference = numberOf(combine(sumOf(x), sumOf(y), -1));
      const sum = sums.get(difference);
      return sum ? (name === 'lessThan' ? lessThan : equal)(sum) : plain(difference, es.F(0));
    });
  }
}
