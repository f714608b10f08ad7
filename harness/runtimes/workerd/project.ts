// A program as a workerd project: a worker for the case, a worker that drives it, and no network.
import { guestSource, literal } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { markerFor, type ProgramFiles } from '../../compile/standalone.js';

const CASE_WORKER = new URL('./guest/case-worker.js', import.meta.url);
const DRIVER = new URL('./guest/driver.js', import.meta.url);

export const DRIVER_SERVICE = 'driver';

function moduleList(names: readonly string[]): string {
  const kindOf = (name: string) => {
    if (/\.m?js$/.test(name)) return 'esModule';
    if (name.endsWith('.cjs')) return 'commonJsModule';
    return name.endsWith('.json') ? 'json' : 'text';
  };
  const quoted = (name: string) => JSON.stringify(name.replace(/^\.\//, ''));
  return names.map((name) => `(name = ${quoted(name)}, ${kindOf(name)} = embed ${quoted(name)})`).join(', ');
}

export function workerdProject(program: Program, compatibilityDate: string): ProgramFiles {
  const marker = markerFor(program);
  const source = program.module ? 'tickcheck-case.mjs' : 'tickcheck-case.cjs';
  const code = program.code.replace(/^#!/, '//');
  const hearsRejections = code.includes('unhandledrejection');
  const settings = { marker, host: program.host, module: program.module, hearsRejections };
  const worker = {
    // The first module is the main one.
    'tickcheck-worker.mjs': `${guestSource(CASE_WORKER)}\n\nexport default caseWorker(globalThis, ${literal(settings)}, () => import('./${source}'));\n`,
    [source]: program.module ? code : `module.exports = function () {\n${code}\n};\n`,
    ...program.files,
  };
  const driver = {
    'tickcheck-driver.mjs': `${guestSource(DRIVER)}\n\nexport default driver(globalThis, ${literal(marker)});\n`,
  };
  const service = (name: string, modules: object, links: string) =>
    `(name = "${name}", worker = (compatibilityDate = "${compatibilityDate}", ${links},\n    modules = [${moduleList(Object.keys(modules))}]))`;
  const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  ${service('case', worker, `tails = ["${DRIVER_SERVICE}"]`)},
  ${service(DRIVER_SERVICE, driver, 'bindings = [(name = "worker", service = "case")]')},
  (name = "internet", network = (allow = [])),
]);
`;
  return { entry: 'tickcheck.capnp', files: { ...worker, ...driver, 'tickcheck.capnp': config } };
}
