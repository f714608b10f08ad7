import { tickcheck } from './cli.js';

const listings = new Map();

async function whyMissing(id) {
  const { stdout, stderr } = await tickcheck(['runtimes', id, '--json']);
  if (!stdout) return stderr;
  const [listing] = JSON.parse(stdout);
  return listing.found ? undefined : listing.cause;
}

/** Call it with a test's or a hook's `this`. A missing runtime skips the test, or fails it in CI. */
export async function needRuntimes(context, ...ids) {
  for (const id of ids) {
    if (!listings.has(id)) listings.set(id, whyMissing(id));
    const cause = await listings.get(id);
    if (cause === undefined) continue;
    if (process.env.CI) throw new Error(`CI needs ${id}: ${cause}`);
    console.log(`      skipped, because ${id} is missing`);
    context.skip();
  }
}
