// Where the engine's built-ins would reach the real world, or guess.
import * as es from '@engine262/engine262';
import { outside } from '../interruption.js';
import { dateValue, readWallClock } from './clock-values.js';
import { leaveUnmodelled } from './objects.js';

/** Gives a built-in function other steps, which may fall back on its own. */
export function replaceSteps(
  owner: es.ObjectValue,
  name: string,
  replace: (original: es.NativeSteps) => es.NativeSteps,
): void {
  const builtin = owner.properties.get(name)?.Value as es.Mutable<es.BuiltinFunctionObject>;
  const original = builtin.nativeFunction;
  builtin.nativeFunction = Object.defineProperty(replace(original.bind(builtin)), 'name', {
    value: original.name,
  });
}

export function patchIntrinsics({ Intrinsics, GlobalObject }: es.Realm): void {
  replaceSteps(Intrinsics['%Math%'], 'random', () => () => outside('Math.random'));
  replaceSteps(Intrinsics['%Date%'], 'now', () => () => readWallClock('Date.now()'));
  replaceSteps(GlobalObject, 'Date', (original) => (args, context) => {
    if (context.NewTarget instanceof es.UndefinedValue) outside('Date(), whose text depends on the clock,');
    return args.length > 0 ? original.call(undefined as never, args, context) : dateValue(context.NewTarget);
  });
  leaveUnmodelled(Intrinsics['%Error%'], 'Error', [
    'captureStackTrace',
    'prepareStackTrace',
    'stackTraceLimit',
  ]);
}
