import type { Program } from '../compile/program.js';
import { libuvIn } from './libuv/runner.js';
import { serverVersion } from './process/version.js';
import { fileRuntime } from './process/file-runtime.js';
import { realmsIn } from './process/realms.js';
import { keepsToItself, shellsFor } from './process/shells.js';
import type { Adapter, RuntimeContext, RuntimeRequest } from './runtime.js';

/** This Node needs none of the installer's code. */
async function locateOther(request: RuntimeRequest, context: RuntimeContext): Promise<string> {
  const { locateExecutable } = await import('./install/locate.js');
  return locateExecutable(request, context);
}

export default {
  title: 'Node.js',
  family: 'server',
  hosts: ['ecmascript', 'web', 'node', 'libuv'],
  async open(request, context) {
    const isOwn = request.path === undefined && request.version === undefined;
    const node = isOwn ? process.execPath : await locateOther(request, context);
    const processes = fileRuntime(context, { launch: (entry) => ({ command: node, args: [entry] }) });
    const libuv = libuvIn(node, context);
    const realms = realmsIn(node, request, context);
    const shells = shellsFor(node, request, context);
    const runnerOf = ({ host }: Program) => (host === 'libuv' ? libuv : processes);

    return {
      version: isOwn ? process.versions.node : await serverVersion('node', node),
      setup: `No flags; a fresh process per run${realms ? ', or a fresh vm realm for a case that uses ECMAScript alone' : ''}.`,
      run(program, watch) {
        if (realms && program.host === 'ecmascript' && program.selfContained)
          return realms.run(program, watch);
        return (shells && keepsToItself(program) ? shells : runnerOf(program)).run(program, watch);
      },
      save: (program) => runnerOf(program).save(program),
      warmUp: realms?.warmUp,
      async close() {
        await Promise.all([realms?.close(), shells?.close()]);
      },
    };
  },
} satisfies Adapter;
