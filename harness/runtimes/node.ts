import { writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { guestCall } from '../compile/guest.js';
import type { Program } from '../compile/program.js';
import { locateExecutable } from './install/locate.js';
import { libuvIn } from './libuv/libuv.js';
import { versionOf } from './process/children.js';
import { fileRuntime } from './process/file-runtime.js';
import { WorkerPool } from './process/worker-pool.js';
import type { Adapter, RuntimeContext } from './runtime.js';

const REALM_GUEST = new URL('./process/guest/realm.js', import.meta.url);

function realmsIn(node: string, { scratch }: RuntimeContext): WorkerPool {
  const worker = join(scratch, `realms-${randomUUID()}.cjs`);
  writeFileSync(worker, guestCall(REALM_GUEST, 'serveRealms'));
  return new WorkerPool({ command: node, args: [worker] });
}

export default {
  title: 'Node.js',
  family: 'server',
  hosts: ['ecmascript', 'web', 'node', 'libuv'],
  async open(request, context) {
    const isOwn = request.path === undefined && request.version === undefined;
    const node = isOwn ? process.execPath : await locateExecutable(request, context);
    const processes = fileRuntime(context, { launch: (entry) => ({ command: node, args: [entry] }) });
    const libuv = libuvIn(node, context);
    // The user's own build may patch its main realm as it starts, and a new realm would hide that.
    const realms =
      context.isolate === 'fast' && request.path === undefined ? realmsIn(node, context) : undefined;
    const runnerOf = ({ host }: Program) => (host === 'libuv' ? libuv : processes);

    return {
      version: isOwn ? process.versions.node : await versionOf({ command: node, args: ['--version'] }),
      setup: `No flags; a fresh process per run${realms ? ', or a fresh vm realm for a case that uses ECMAScript alone' : ''}.`,
      run: (program, watch) =>
        realms && program.host === 'ecmascript' && program.selfContained
          ? realms.run({ code: program.code }, program.host, watch)
          : runnerOf(program).run(program, watch),
      save: (program) => runnerOf(program).save(program),
      close: async () => realms?.close(),
    };
  },
} satisfies Adapter;
