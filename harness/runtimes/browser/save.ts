import { guestSource, literal } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { CLICK_TARGET_ID } from '../../suite/feature.js';
import type { SavedProgram } from '../runtime.js';
import { layOutFiles, pageRunning } from './files.js';
import type { Scope } from './guest/layout.js';

const BY_HAND = new URL('./guest/by-hand.js', import.meta.url);
const SERVE_FOLDER = new URL('./guest/serve-folder.js', import.meta.url);

/** A page that runs the program as the harness does and lists its labels, and a server for it. */
export function saveProgram(program: Program, scope: Scope): SavedProgram {
  const { files, layout } = layOutFiles(program, scope);
  const unused = (name: string): string => (files.has(name) ? unused(`_${name}`) : name);
  const page = unused('index.html');
  const server = unused('serve.mjs');
  const clickTarget = program.features.includes('trusted-click') ? CLICK_TARGET_ID : undefined;

  files.set(page, pageRunning(BY_HAND, `runByHand(${literal({ program, scope, layout, clickTarget })});`));
  files.set(
    server,
    `${guestSource(SERVE_FOLDER)}\n\nawait serveFolder(${literal([...files.keys()])}, ${literal(page)});\n`,
  );
  return { files: Object.fromEntries(files), command: `node ${server}` };
}
