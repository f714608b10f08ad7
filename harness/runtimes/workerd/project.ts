// A program as a workerd project: a worker for the case, a worker that drives it, and no network.
import { guestSource, literal } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { markerFor, type ProgramFiles } from '../../compile/standalone.js';

const CASE_WORKER = new URL('./guest/case-worker.js', import.meta.url);
const DRIVER = new URL('./guest/driver.js', import.meta.url);
const LOADER = new URL('./guest/loader.js', import.meta.url);

const CONFIG = 'tickcheck.capnp';
const MARKER_MODULE = 'tickcheck-marker.txt';

export const DRIVER_SERVICE = 'driver';

export interface WorkerModule {
  name: string;
  kind: 'esModule' | 'commonJsModule' | 'json' | 'text';
  text: string;
}

function kindOf(name: string): WorkerModule['kind'] {
  if (/\.m?js$/.test(name)) return 'esModule';
  if (name.endsWith('.cjs')) return 'commonJsModule';
  return name.endsWith('.json') ? 'json' : 'text';
}

const modulesOf = (files: Record<string, string>): WorkerModule[] =>
  Object.entries(files).map(([name, text]) => ({
    name: name.replace(/^\.\//, ''),
    kind: kindOf(name),
    text,
  }));

/** The modules of the case's worker: the main one, the marker for its messages, and then the case's own. */
export function caseModules(program: Program): WorkerModule[] {
  const source = program.module ? 'tickcheck-case.mjs' : 'tickcheck-case.cjs';
  const code = program.code.replace(/^#!/, '//');
  const { host, module } = program;
  const settings = literal({ host, module, hearsRejections: code.includes('unhandledrejection') });
  return modulesOf({
    'tickcheck-worker.mjs': [
      `import marker from './${MARKER_MODULE}';`,
      guestSource(CASE_WORKER),
      `export default caseWorker(globalThis, marker, ${settings}, () => import('./${source}'));\n`,
    ].join('\n\n'),
    [MARKER_MODULE]: markerFor(program),
    [source]: module ? code : `module.exports = function () {\n${code}\n};\n`,
    ...program.files,
  });
}

interface Service {
  name: string;
  modules: WorkerModule[];
  /** Its bindings and tails, as configuration. */
  links: string;
}

function project(date: string, workers: readonly Service[], ...others: string[]): ProgramFiles {
  const embed = ({ name, kind }: WorkerModule) =>
    `(name = ${JSON.stringify(name)}, ${kind} = embed ${JSON.stringify(name)})`;
  const services = workers.map(
    ({ name, modules, links }) =>
      `(name = "${name}", worker = (compatibilityDate = "${date}", ${links},\n    modules = [${modules.map(embed).join(', ')}]))`,
  );
  const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  ${[...services, ...others].join(',\n  ')},
  (name = "internet", network = (allow = [])),
]);
`;
  const files = workers.flatMap(({ modules }) => modules.map(({ name, text }) => [name, text] as const));
  return { entry: CONFIG, files: { ...Object.fromEntries(files), [CONFIG]: config } };
}

const driverModule = (guest: URL, call: string) =>
  modulesOf({ 'tickcheck-driver.mjs': `${guestSource(guest)}\n\nexport default ${call};\n` });

export function workerdProject(program: Program, date: string): ProgramFiles {
  return project(date, [
    { name: 'case', modules: caseModules(program), links: `tails = ["${DRIVER_SERVICE}"]` },
    {
      name: DRIVER_SERVICE,
      modules: driverModule(DRIVER, `driver(globalThis, ${literal(markerFor(program))})`),
      links: 'bindings = [(name = "worker", service = "case")]',
    },
  ]);
}

/** A project with no case of its own, which loads each one that the harness at `address` sends. */
export function loaderProject(address: string, date: string): ProgramFiles {
  const bindings = [
    '(name = "loader", workerLoader = ())',
    '(name = "harness", service = "harness")',
    '(name = "marker", fromEnvironment = "TICKCHECK_MARKER")',
  ];
  const modules = driverModule(LOADER, `loader(globalThis, ${literal(date)})`);
  return project(
    date,
    [{ name: DRIVER_SERVICE, modules, links: `bindings = [${bindings.join(', ')}]` }],
    `(name = "harness", external = (address = "${address}", http = ()))`,
  );
}
