import { join } from 'node:path';
import { locateExecutable } from '../install/locate.js';
import { cannotStart, outputOf } from '../process/children.js';
import { inFreshFolder } from '../process/folder.js';
import type { Adapter } from '../runtime.js';
import { shellRuntime } from './shell.js';

const NO_MODULES = 'Hermes has no ES modules';
const SCOPING_PROBE = 'let scoped = true; { let scoped = false; } print(scoped);';

const hermes: Adapter = {
  title: 'Hermes',
  family: 'engine',
  hosts: ['ecmascript'],
  async open(request, context) {
    const command = await locateExecutable(request, context);
    const [about, help] = await Promise.all(
      ['--version', '--help-hidden'].map((flag) => outputOf({ command, args: [flag] })),
    );
    const version = /Hermes release version: (.+)/.exec(about ?? '')?.[1];
    if (!version) throw cannotStart(command, 'it is not the hermes shell');
    // React Native runs Hermes with its own job queue; without the flag, promises fall back on setImmediate.
    const flags = help?.includes('-Xmicrotask-queue') ? ['-Xmicrotask-queue'] : [];
    const launch = (entry: string) => ({ command, args: ['-w', ...flags, entry] });
    const files = shellRuntime(context, launch);
    const scopesBlocks = await inFreshFolder(
      context.scratch,
      { 'probe.js': SCOPING_PROBE },
      async (folder) => {
        return (await outputOf(launch(join(folder, 'probe.js')))) === 'true';
      },
    );

    return {
      version,
      setup: `The hermes shell${flags.map((flag) => ` with ${flag}`).join('')}, on source that no compiler has lowered; a process per run.`,
      lacks: { modules: NO_MODULES, 'dynamic-import': NO_MODULES, 'top-level-await': NO_MODULES },
      save: files.save,
      async run(program, watch) {
        const name = scopesBlocks
          ? undefined
          : (await import('./block-scoping.js')).blockScopedName(program.code);
        if (name === undefined) return files.run(program, watch);
        return {
          kind: 'unsupported',
          reason: `this Hermes treats let and const as var, which changes "${name}"`,
        };
      },
    };
  },
};

export default hermes;
