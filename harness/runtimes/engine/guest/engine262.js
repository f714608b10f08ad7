import { hostEngine, loadPackage } from './embedding.js';

/**
 * @typedef {typeof import('@engine262/engine262')} Engine
 * @typedef {import('@engine262/engine262').Value} Value
 * @typedef {import('@engine262/engine262').PromiseObject} PromiseObject
 */

/**
 * @param {Engine} es
 * @param {import('./embedding.js').Embedding} embedding
 * @returns {import('../../runtime.js').Ending}
 */
function runProgram(es, { entry, module, read, resolve, setup, record, now, started }) {
  /** @type {Map<string, ReturnType<typeof realm.compileModule>>} */
  const modules = new Map();
  /** @param {string} specifier */
  function moduleAt(specifier) {
    const known = modules.get(specifier) ?? realm.compileModule(read(specifier), { specifier });
    modules.set(specifier, known);
    return known;
  }

  const agent = new es.Agent({
    startEventLoop: false,
    eventLoop: (owner) => new es.MicroTaskEventLoop(owner),
    hostHooks: {
      HostLoadImportedModule(referrer, request, _, payload) {
        let loaded;
        try {
          loaded = moduleAt(resolve(request.Specifier, referrer.HostDefined?.specifier ?? entry));
        } catch {
          loaded = es.Throw.TypeError('Cannot load module $1', request.Specifier);
        }
        es.FinishLoadingImportedModule(referrer, request, payload, loaded);
      },
    },
  });
  es.setSurroundingAgent(agent);
  const realm = new es.ManagedRealm();

  /** @param {Value} thrown */
  function textOf(thrown) {
    realm.pushTopContext();
    const text = es.EnsureCompletion(es.skipDebugger(es.ToString(thrown)));
    return text.Type === 'normal' ? text.Value : 'an exception that cannot be shown as text';
  }

  const leave = realm.pushTopContext();
  const hostFunctions = [
    es.CreateBuiltinFunction.from((label) => {
      if (label instanceof es.JSStringValue) record(label.stringValue());
    }),
    es.CreateBuiltinFunction.from(() => es.Value(now())),
  ];
  const defineGlobals = es.EnsureCompletion(realm.evaluateScriptSkipDebugger(setup)).Value;
  es.skipDebugger(es.Call(defineGlobals, es.Value.undefined, hostFunctions));
  leave?.();

  const parsed = es.EnsureCompletion(
    module ? moduleAt(entry) : realm.compileScript(read(entry), { specifier: entry }),
  );
  if (parsed.Type === 'throw') return { kind: 'unsupported', reason: textOf(parsed.Value) };

  started();
  /** @type {{ thrown?: Value, evaluation?: Value }} */
  const outcome = {};
  /** @param {import('@engine262/engine262').ValueCompletion} result */
  const finish = (result) => {
    const { Type, Value } = es.EnsureCompletion(result);
    outcome[Type === 'throw' ? 'thrown' : 'evaluation'] = Value;
  };
  if (parsed.Value instanceof es.ScriptRecord) finish(realm.evaluateScriptSkipDebugger(parsed.Value));
  else realm.evaluateModule(parsed.Value, entry, finish);
  if (!outcome.thrown) agent.eventLoop.runOnce();

  const promise = module ? /** @type {PromiseObject | undefined} */ (outcome.evaluation) : undefined;
  const thrown = promise?.PromiseState === 'rejected' ? promise.PromiseResult : outcome.thrown;
  return thrown ? { kind: 'error', message: textOf(thrown) } : { kind: 'drained' };
}

/**
 * @param {typeof globalThis} global
 * @param {import('./embedding.js').Load} load
 * @param {{ folder: string }} settings
 */
export function launch(global, load, { folder }) {
  const es = /** @type {Engine} */ (loadPackage(load, folder));
  if (!es.MicroTaskEventLoop)
    throw new Error('this engine262 predates the embedding API of the pinned version');
  hostEngine(global, load, (embedding) => runProgram(es, embedding));
}
