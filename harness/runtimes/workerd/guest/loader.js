import { openChannel } from '../../../compile/guest/channel.js';
import { isDrained, uncaughtIn } from './traces.js';

/**
 * @typedef {import('../project.js').WorkerModule} WorkerModule
 * @typedef {{ fetch(url: string): Promise<Response> }} Fetcher
 * @typedef {{ get(id: null, code: () => object): { getEntrypoint(): Fetcher } }} WorkerLoader
 * @typedef {{ marker: string, harness: Fetcher, loader: WorkerLoader }} Bindings
 */

/** workerd is slow to free an isolate, so a process takes only so many. */
const MOST_RUNS = 100;

/**
 * A module as the Worker Loader takes it.
 *
 * @param {WorkerModule} module
 */
function loadable({ name, kind, text }) {
  const contents = { esModule: { js: text }, commonJsModule: { cjs: text }, text: { text } };
  return [name, kind === 'json' ? { json: JSON.parse(text) } : contents[kind]];
}

/**
 * The handlers of a worker in a WorkerPool, which runs each case in a new isolate. workerd cannot read
 * its standard input, so the pool's messages come as the body of a response.
 *
 * @param {typeof globalThis} global
 * @param {string} compatibilityDate
 */
export function loader(global, compatibilityDate) {
  /** @param {Bindings} env */
  const channelOf = ({ marker }) => openChannel(global, marker, (line) => global.console.log(line));
  let runs = 0;

  /**
   * @param {WorkerModule[]} request As `caseModules` orders them.
   * @param {Bindings} env
   * @param {unknown} tail
   */
  async function run(request, env, tail) {
    const marked = request.map((module, index) => (index === 1 ? { ...module, text: env.marker } : module));
    const modules = Object.fromEntries(marked.map(loadable));
    const code = {
      compatibilityDate,
      mainModule: request[0]?.name,
      modules,
      globalOutbound: null,
      tails: [tail],
    };
    await env.loader
      .get(null, () => code)
      .getEntrypoint()
      .fetch('http://case.invalid/');
  }

  return {
    /**
     * @param {unknown} _controller
     * @param {Bindings} env
     * @param {{ exports: { default: unknown } }} context
     */
    async test(_controller, env, context) {
      const send = channelOf(env);
      /** @param {Error} error */
      const onRefusal = (error) => isDrained(error) || send('error', error.message);
      const { body } = await env.harness.fetch(`http://harness.invalid/${env.marker}`);
      let pending = '';
      for await (const chunk of body?.pipeThrough(new global.TextDecoderStream()) ?? []) {
        const lines = (pending + chunk).split('\n');
        pending = lines.pop() ?? '';
        for (const { kind, request } of lines.map((line) => JSON.parse(line))) {
          // Nothing can end a worker that is still alive but the end of the process.
          if (kind === 'quiet' || (kind === 'run' && ++runs >= MOST_RUNS)) send('retire');
          if (kind === 'run') run(request, env, context.exports.default).catch(onRefusal);
          else if (kind === 'turning?') send('turning');
          else send('end', JSON.stringify({ kind: 'quiet' }));
        }
      }
    },
    /**
     * @param {import('./traces.js').Trace[]} traces
     * @param {Bindings} env
     */
    tail(traces, env) {
      const message = uncaughtIn(traces);
      channelOf(env)(
        'end',
        JSON.stringify(message === undefined ? { kind: 'drained' } : { kind: 'error', message }),
      );
    },
  };
}
