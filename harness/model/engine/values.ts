// The program's values as hosts see them: primitives are plain JavaScript, and the rest are opaque handles.
import * as es from '@engine262/engine262';
import { enterProgram, session } from './session.js';

export type GuestObject = es.ObjectValue;
export type GuestFunction = es.FunctionObject;
export type GuestSymbol = es.SymbolValue;

/** A number that depends on a clock. It can be passed around, but `toNumber` on it is outside the model. */
export type GuestClockValue = es.NumberValue;

export type Guest =
  undefined | null | boolean | number | bigint | string | GuestObject | GuestSymbol | GuestClockValue;

/** An exception of the program. Throwing it from a host function throws `value` in the program. */
export class GuestError {
  constructor(readonly value: Guest) {}
}

export function boxed(guest: Guest): es.Value {
  return typeof guest === 'object' && guest !== null ? guest : es.Value(guest);
}

export function unboxed(value: es.Value): Guest {
  switch (value.type) {
    case 'Undefined':
      return undefined;
    case 'Null':
      return null;
    case 'Boolean':
    case 'BigInt':
    case 'String':
      return value.value;
    case 'Number':
      return Object.hasOwn(value, 'value') ? value.value : value;
    default:
      return value;
  }
}

/** A value on its way from the host to the program. */
export function toValue(guest: Guest | void): es.Value {
  session.history.add(guest as Guest);
  return boxed(guest as Guest);
}

/** A value on its way from the program to the host. */
export function fromValue(value: es.Value | undefined): Guest {
  const guest = value && unboxed(value);
  if (typeof guest === 'object' && guest !== null) session.history.serial(guest);
  return guest;
}

/** The value of a completion; an abrupt one becomes a GuestError. */
export function unwrap<T>(completion: es.PlainCompletion<T>): T {
  if (completion instanceof es.ThrowCompletion) throw new GuestError(fromValue(completion.Value));
  return es.ValueOfNormalCompletion(completion) as T;
}

/** Runs one of the engine's algorithms, which may run code of the program, to its end. */
export function perform<T>(evaluator: es.PlainEvaluator<T>): T {
  return unwrap(enterProgram(() => es.skipDebugger(evaluator)));
}

export function isObject(value: Guest): value is GuestObject {
  return value instanceof es.ObjectValue;
}

export function isSymbol(value: Guest): value is GuestSymbol {
  return value instanceof es.SymbolValue;
}

export function isCallable(value: Guest): value is GuestFunction {
  return isObject(value) && es.IsCallable(value);
}

export function newSymbol(description: string): GuestSymbol {
  return new es.SymbolValue(description);
}

/** https://tc39.es/ecma262/#sec-toboolean */
export function toBoolean(value: Guest): boolean {
  return value instanceof es.NumberValue ? Boolean(value.value) : Boolean(value);
}

/** https://tc39.es/ecma262/#sec-tonumber */
export function toNumber(value: Guest): number {
  return typeof value === 'number' ? value : perform(es.ToNumber(toValue(value))).value;
}

/** https://tc39.es/ecma262/#sec-tostring */
export function toText(value: Guest): string {
  return typeof value === 'string' ? value : perform(es.ToString(toValue(value)));
}
