// https://github.com/nodejs/node/blob/v26.15.1/lib/internal/modules/esm/loader.js
import {
  attempt,
  ENTRY,
  get,
  type Guest,
  GuestError,
  type GuestPromise,
  inspectPromise,
  keysOf,
  markHandled,
  type Module,
  type ModuleRequest,
  outside,
  react,
  throwError,
} from '../../bridge.js';
import type { Environment } from '../environment.js';
import { dirnameOf, fileAt, pathOfFile, resolvePath, textOfFile } from '../fs/paths.js';
import { requestChain } from '../fs/requests.js';
import { builtin, isFileSpecifier } from './builtins.js';

const MODULE_SYNTAX = /^\s*(export\s|import\s+[\w{*'"])/m;

/** A case has no package.json, so a `.js` file is a module only if its syntax says so. */
export function isModuleFile({ run, rules }: Environment, file: string): boolean {
  if (file === ENTRY) return run.source.module;
  if (file.endsWith('.mjs')) return true;
  return file.endsWith('.js') && rules.requiresModules && MODULE_SYNTAX.test(textOfFile(run.source, file));
}

/** getOrCreateModuleJob, for one module without its imports. */
export function resolveModule(env: Environment, { specifier, referrer, modules }: ModuleRequest): Module {
  const { source } = env.run;
  if (!isFileSpecifier(specifier)) {
    const exports = builtin(env, specifier);
    return modules.synthetic(`node:${specifier.replace(/^node:/, '')}`, () => ({
      ...Object.fromEntries(keysOf(exports).map((name) => [name, get(exports, name)])),
      default: exports,
    }));
  }
  const file = fileAt(source, resolvePath(dirnameOf(pathOfFile(source, referrer)), specifier));
  if (file === undefined)
    throwError('Error', `Cannot find module '${specifier}'`, { code: 'ERR_MODULE_NOT_FOUND' });
  if (!isModuleFile(env, file) && !file.endsWith('.json')) outside(`importing the CommonJS file ${file}`);
  return modules.fromFile(file);
}

/** A module and all that it imports, loaded. */
export function loadGraph(env: Environment, root: Module): Module[] {
  throwIfRejected(env, env.realm.modules.load(root));
  const graph = new Set([root]);
  for (const module of graph) for (const imported of importsOf(module)) graph.add(imported);
  return [...graph];
}

function importsOf(module: Module): Module[] {
  const { LoadedModules = [] } = module as { LoadedModules?: { Module: Module }[] };
  return LoadedModules.map((loaded) => loaded.Module);
}

const hasAsyncGraph = (graph: Module[]) =>
  graph.some((module) => 'HasTLA' in module && module.HasTLA === true);

function throwIfRejected(env: Environment, promise: GuestPromise): void {
  const { state, result } = inspectPromise(promise);
  if (state !== 'rejected') return;
  ignoreRejection(env, promise);
  throw new GuestError(result);
}

/** The loader's own promises are never reported as unhandled. */
export function ignoreRejection({ rejections }: Environment, promise: GuestPromise): void {
  markHandled(promise);
  rejections.handled(promise);
}

/** importSyncForRequire. */
export function requireModule(env: Environment, file: string): Guest {
  const { modules } = env.realm;
  if (!env.rules.requiresModules)
    throwError('Error', `require() of ES Module ${file}`, { code: 'ERR_REQUIRE_ESM' });
  const module = modules.fromFile(file);
  if (hasAsyncGraph(loadGraph(env, module))) {
    throwError('Error', 'require() cannot be used with top-level await', {
      code: 'ERR_REQUIRE_ASYNC_MODULE',
    });
  }
  env.run.reach('node/no-drain-in-nested-call');
  throwIfRejected(env, modules.evaluate(module));
  return modules.namespace(module);
}

/** The exit code when the entry's top-level await never settles. */
const UNSETTLED = 13;

/** The jobs between the rejection of the entry's promise and its report. */
const JOBS_TO_REPORT = 2;

/**
 * executeUserEntryPoint, for a module. Returns what tells the exit code that its state calls for.
 * https://github.com/nodejs/node/blob/v26.15.1/lib/internal/modules/run_main.js
 */
export function runEntryModule(env: Environment): () => number | undefined {
  const { run, rules, realm, queues, process } = env;
  if (!rules.hasModules) outside('an ES module in Node 10');
  const entry = realm.modules.fromFile(ENTRY);
  const isAsync = hasAsyncGraph(loadGraph(env, entry));
  if (!rules.readsModulesInPool) run.reach('node/module-entry-before-loop');
  if (rules.evaluatesEntryAtOnce && !isAsync) {
    run.reach('node/module-entry-is-synchronous');
    throwIfRejected(env, realm.modules.evaluate(entry));
    return () => undefined;
  }

  run.reach('node/module-entry-is-microtask');
  if (isAsync) run.reach('node/unsettled-top-level-await');
  let evaluation: GuestPromise | undefined;
  const report = (error: Guest) => process.triggerUncaughtException(error, 'unhandledRejection');
  const start = () => {
    const failure = attempt(() => (evaluation = realm.modules.evaluate(entry)));
    if (failure) report(failure.value);
    const onRejected = (error: Guest) =>
      queues.afterMicrotasks(JOBS_TO_REPORT, 'a job of the loader', () => report(error));
    if (evaluation) react(evaluation, undefined, onRejected);
  };
  const startSoon = () => queues.afterMicrotasks(1, 'the entry module', start);
  // Nothing else is under way while the files are read, so one request stands for them all.
  if (rules.readsModulesInPool) requestChain(env, 'the reading of the entry module', 1, startSoon);
  else startSoon();
  return () => (evaluation && inspectPromise(evaluation).state === 'pending' ? UNSETTLED : undefined);
}
