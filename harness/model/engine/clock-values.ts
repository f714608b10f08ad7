// Numbers that depend on a clock. They can be added, subtracted and waited for; looking at one in any other way
// is outside the model.
import * as es from '@engine262/engine262';
import { outside } from '../interruption.js';
import type { Time } from '../time/clock.js';
import { session } from './session.js';
import type { GuestClockValue } from './values.js';

export function clockValue(time: Time, clock: 'whole' | 'precise' = 'whole'): GuestClockValue {
  return outside(`a clock (${clock}, ${time.offset})`);
}
export function readPreciseClock(what: string): GuestClockValue {
  return clockValue(session.run.clock.read(what), 'precise');
}
export function readWallClock(what: string): es.NumberValue {
  return clockValue(session.run.clock.readWall(what));
}
export function dateValue(_target: es.FunctionObject): es.ValueEvaluator {
  return outside('Date');
}
