import { createRequire } from 'node:module';
import { guestCall } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { markerFor, standalone } from '../../compile/standalone.js';
import { fileRuntime } from '../process/file-runtime.js';
import type { Runtime, RuntimeContext } from '../runtime.js';

export const GUEST = new URL('./guest/uv.js', import.meta.url);
const PRELOAD = 'tickcheck-uv.cjs';

export function koffiPath(): string | null {
  try {
    return createRequire(import.meta.url).resolve('koffi');
  } catch {
    return null;
  }
}

/**
 * Runs programs of host `libuv` on the libuv inside a Node, or on a shared library loaded into it. It
 * starts nothing by itself. Where koffi does not load (before Node 14), every run is `unsupported`.
 */
export function libuvIn(
  node: string,
  context: RuntimeContext,
  library: string | null = null,
): Pick<Runtime, 'run' | 'save'> {
  const layOut = (program: Program) => {
    const { entry, files } = standalone(program);
    const settings = { koffi: koffiPath(), library, marker: markerFor(program) };
    return { entry, files: { ...files, [PRELOAD]: guestCall(GUEST, 'defineUv', settings) } };
  };
  return fileRuntime(context, {
    layOut,
    launch: (entry) => ({ command: node, args: ['--require', `./${PRELOAD}`, entry] }),
  });
}
