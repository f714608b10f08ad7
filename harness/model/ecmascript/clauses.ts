// The clauses of ECMA-262 that each built-in function and each piece of syntax exercises.
import * as es from '@engine262/engine262';

export type Clauses = readonly string[];
export type Observer = (args: es.Arguments, self: es.Value) => Clauses;

export const AWAIT = ['ecmascript/await', 'ecmascript/promise-resolve'];
const COMBINATOR = ['ecmascript/combinator-input', 'ecmascript/capability'];
const REQUEST = ['ecmascript/generator-queue', 'ecmascript/generator-complete-step'];
const FROM_SYNC = ['ecmascript/from-sync-value', 'ecmascript/promise-resolve'];
export const DISPOSE = ['ecmascript/dispose-registration', 'ecmascript/dispose-order'];

const when = (condition: unknown, ...clauses: string[]): Clauses => (condition ? clauses : []);
const isNullish = (value: es.Value | undefined) => !(value instanceof es.ObjectValue);
const isBusy = (self: es.Value) =>
  'AsyncGeneratorState' in self && /executing|draining/.test(String(self.AsyncGeneratorState));
const request =
  (clause: string): Observer =>
  (_, self) => [clause, ...REQUEST, ...when(isBusy(self), 'ecmascript/drain-queue')];

/** By the name that engine262 gives to the steps of a built-in function. */
export const BUILTINS: Readonly<Record<string, Clauses | Observer>> = {
  PromiseConstructor: ['ecmascript/executor', 'ecmascript/capability'],
  PromiseResolveFunctions: ([resolution]) => [
    'ecmascript/settle-once',
    'ecmascript/resolve-value',
    ...when(resolution instanceof es.ObjectValue, 'ecmascript/then-lookup'),
  ],
  PromiseRejectFunctions: ['ecmascript/settle-once'],
  Promise_resolve: ['ecmascript/promise-resolve'],
  Promise_reject: ['ecmascript/promise-reject'],
  Promise_try: ['ecmascript/promise-try', 'ecmascript/promise-resolve'],
  Promise_withResolvers: ['ecmascript/with-resolvers'],
  Promise_all: ['ecmascript/all', ...COMBINATOR],
  Promise_allSettled: ['ecmascript/all-settled', ...COMBINATOR],
  Promise_any: ['ecmascript/any', ...COMBINATOR],
  Promise_race: ['ecmascript/race', ...COMBINATOR],
  PromiseProto_then: ([onFulfilled, onRejected], self) => [
    'ecmascript/species',
    'ecmascript/capability',
    ...when(passesThrough(self, onFulfilled, onRejected), 'ecmascript/pass-through'),
  ],
  PromiseProto_catch: ['ecmascript/catch'],
  PromiseProto_finally: ['ecmascript/finally', 'ecmascript/species', 'ecmascript/promise-resolve'],
  AsyncGeneratorPrototype_next: request('ecmascript/generator-next'),
  AsyncGeneratorPrototype_throw: request('ecmascript/generator-throw'),
  AsyncGeneratorPrototype_return: (args, self) => [
    ...request('ecmascript/generator-return')(args, self),
    ...returnClauses(self),
    ...AWAIT,
  ],
  AsyncFromSyncIteratorPrototype_next: ['ecmascript/from-sync-next', ...FROM_SYNC],
  AsyncFromSyncIteratorPrototype_return: ['ecmascript/from-sync-return', ...FROM_SYNC],
  AsyncFromSyncIteratorPrototype_throw: ['ecmascript/from-sync-throw', ...FROM_SYNC],
  Array_fromAsync: ['ecmascript/from-async', 'ecmascript/async-start', 'ecmascript/async-finish', ...AWAIT],
  AsyncIteratorPrototype_asyncDispose: ['ecmascript/dispose-async-iterator', 'ecmascript/promise-resolve'],
  AsyncDisposableStackProto_disposeAsync: [
    'ecmascript/dispose-async-stack',
    'ecmascript/dispose-order',
    ...AWAIT,
  ],
  AsyncDisposableStackProto_use: ([value]) => [
    ...DISPOSE,
    ...when(isNullish(value), 'ecmascript/dispose-null'),
  ],
  AsyncDisposableStackProto_adopt: DISPOSE,
  AsyncDisposableStackProto_defer: DISPOSE,
  DisposableStackProto_dispose: ['ecmascript/dispose-order'],
  linkAndEvaluateClosure: ['ecmascript/dynamic-import', 'ecmascript/module-evaluate-once'],
};

function passesThrough(promise: es.Value, onFulfilled?: es.Value, onRejected?: es.Value): boolean {
  if (!es.isPromiseObject(promise) || promise.PromiseState === 'pending') return false;
  return !es.IsCallable(
    (promise.PromiseState === 'fulfilled' ? onFulfilled : onRejected) ?? es.Value.undefined,
  );
}

/** A request that waits may meet a yield or the end of the body; one that does not wait meets the present state. */
function returnClauses(generator: es.Value): Clauses {
  const atYield = 'AsyncGeneratorState' in generator && /yield/i.test(String(generator.AsyncGeneratorState));
  return [
    ...when(atYield || isBusy(generator), 'ecmascript/yield-return-awaits'),
    ...when(!atYield, 'ecmascript/await-return'),
  ];
}

export const BODIES: Readonly<Record<string, Clauses>> = {
  AsyncBody: ['ecmascript/async-start', 'ecmascript/async-parameters', 'ecmascript/async-finish'],
  AsyncConciseBody: ['ecmascript/async-start', 'ecmascript/async-parameters', 'ecmascript/async-finish'],
  AsyncGeneratorBody: ['ecmascript/generator-start'],
};

export const SYNTAX: Readonly<Record<string, Clauses>> = {
  AwaitExpression: AWAIT,
  ForAwaitStatement: ['ecmascript/for-await', ...AWAIT],
  UsingDeclaration: DISPOSE,
  AwaitUsingDeclaration: [...DISPOSE, ...AWAIT],
  ImportCall: ['ecmascript/import-call'],
  Module: ['ecmascript/module-order', 'ecmascript/module-evaluate-once'],
};
