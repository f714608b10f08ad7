import { join } from 'node:path';
import { quote } from 'shell-quote';
import type { Program } from '../../compile/program.js';
import { standalone, type ProgramFiles } from '../../compile/standalone.js';
import type { Runtime, RuntimeContext } from '../runtime.js';
import type { Launch } from './children.js';
import { inFreshFolder } from './folder.js';
import { runProcess } from './run-process.js';

export interface FileRecipe {
  /** The files for a program; `standalone` unless given. */
  layOut?: (program: Program) => ProgramFiles | Promise<ProgramFiles>;
  /** How to run the entry file. It runs in the program's folder unless the launch names another. */
  launch: (entry: string, program: Program) => Launch;
}

/** `run` and `save` for an implementation that takes one file and one process per run. */
export function fileRuntime(
  { scratch }: RuntimeContext,
  { layOut = standalone, launch }: FileRecipe,
): Pick<Runtime, 'run' | 'save'> {
  return {
    async run(program, watch) {
      const { entry, files } = await layOut(program);
      return inFreshFolder(scratch, files, (folder) =>
        runProcess({ cwd: folder, ...launch(join(folder, entry), program) }, program, watch),
      );
    },
    async save(program) {
      const { entry, files } = await layOut(program);
      const { command, args } = launch(entry, program);
      return { files, command: quote([command, ...args]) };
    },
  };
}
