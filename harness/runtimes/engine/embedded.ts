// An engine that is an npm package runs inside long-lived Node processes, with a new instance per run.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from 'shell-quote';
import { guestCall } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { inFreshFolder } from '../process/folder.js';
import { WorkerPool } from '../process/worker-pool.js';
import type { Runtime, RuntimeContext } from '../runtime.js';

const LAUNCHER = 'tickcheck-engine.cjs';

function layOut({ code, module, files }: Program) {
  const unused = (name: string): string => (name in files ? unused(`_${name}`) : name);
  const entry = unused(module ? 'case.mjs' : 'case.js');
  return { entry, files: { ...files, [entry]: code } };
}

/** `guest` exports `launch(global, require, { folder })`, where `folder` is the engine's package. */
export function embeddedEngine(
  guest: URL,
  folder: string,
  { scratch, isolate }: RuntimeContext,
): Pick<Runtime, 'run' | 'save' | 'warmUp' | 'close'> {
  const launcher = guestCall(guest, 'launch', { folder });
  const file = join(mkdtempSync(join(scratch, 'engine-')), LAUNCHER);
  writeFileSync(file, launcher);
  const pool = new WorkerPool({ command: process.execPath, args: [file] }, { reuse: isolate === 'fast' });
  return {
    run(program, watch) {
      const { entry, files } = layOut(program);
      return inFreshFolder(scratch, files, (home) => pool.run(join(home, entry), program.host, watch));
    },
    save(program) {
      const { entry, files } = layOut(program);
      return {
        files: { ...files, [LAUNCHER]: launcher },
        command: quote([process.execPath, LAUNCHER, entry]),
      };
    },
    warmUp: (_hosts, count) => pool.warmUp(count),
    close: () => pool.close(),
  };
}
