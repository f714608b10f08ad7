// A persistent worker: `node worker.js GUEST_URL PACKAGE_FOLDER`.
import { createRequire } from 'node:module';
import { serve } from '../../process/guest/serve.js';
import { emulatorRunner } from './emulate.js';

const [guest = '', folder = ''] = process.argv.slice(2);
const load = createRequire(import.meta.url);
const { windowsOf } = /** @type {typeof import('./jsdom.js')} */ (await import(guest));
const run = emulatorRunner(globalThis, load, windowsOf(load, folder));

serve(globalThis, load, (/** @type {import('./emulate.js').Request} */ request, report) => {
  // While a case runs, nothing of the harness's keeps the loop alive, so it can drain.
  process.stdin.unref();
  report.onEnd(() => process.stdin.ref());
  run(request, report);
});
