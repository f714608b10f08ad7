// Other people's runners, on what `tickcheck compile` wrote. Each gives `{ status, verdicts }`: case id → verdict.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execute, folderWith, ROOT, tickcheck } from './cli.js';

const { resolve } = createRequire(import.meta.url);
const node = (args, options) =>
  execute(process.execPath, args, { ...options, env: { NODE_EXTRA_CA_CERTS: '', FORCE_COLOR: '0' } });

/** Exports cases. `skipped` is case id → reason, as the command lists them. */
export async function exportTo(target, selection) {
  const folder = folderWith();
  const { status, stdout, stderr } = await tickcheck([
    'compile',
    ...selection,
    '--target',
    target,
    '--out',
    folder,
  ]);
  if (status !== 0) throw new Error(`compile ended with ${status}: ${stderr}`);
  const skipped = [...stdout.matchAll(/^not exported: (.+?): (.+)$/gm)].map(([, id, reason]) => [id, reason]);
  return { folder, skipped: Object.fromEntries(skipped) };
}

export async function underMocha(folder) {
  const args = [
    resolve('mocha/bin/mocha.js'),
    '--recursive',
    folder,
    '--parallel',
    '--jobs',
    '2',
    '--reporter',
    'json',
  ];
  const { status, stdout } = await node(args, { cwd: folderWith() });
  const { passes, failures, pending } = JSON.parse(stdout);
  const named = (tests, verdict) => tests.map(({ title }) => [title, verdict]);
  const verdicts = [...named(passes, 'pass'), ...named(failures, 'fail'), ...named(pending, 'unsupported')];
  return { status, verdicts: Object.fromEntries(verdicts) };
}

export async function underTest262(folder) {
  const { status, stdout } = await node([
    resolve('test262-harness/bin/run.js'),
    `--test262-dir=${folder}`,
    '--error-for-failures',
    '--threads=2',
    '--timeout=60000',
    '--reporter=json',
    '--reporter-keys=relative,result',
    join(folder, 'test/**/*.js'),
  ]);
  const verdicts = JSON.parse(stdout).map(({ relative, result }) => [
    relative.replace(/\.js$/, ''),
    result.pass ? 'pass' : 'fail',
  ]);
  return { status, verdicts: Object.fromEntries(verdicts) };
}

export async function underWptRunner(folder) {
  const pin = join(ROOT, 'test/support/loopback-only.cjs');
  const { status, stdout } = await node(['--require', pin, resolve('wpt-runner/bin/wpt-runner.js'), folder]);
  const verdicts = [...stdout.matchAll(/^ {2}([√×]) (.+?)( \(precondition failed\))?$/gm)].map(
    ([, mark, id, unmet]) => [id, unmet ? 'unsupported' : mark === '√' ? 'pass' : 'fail'],
  );
  return { status, verdicts: Object.fromEntries(verdicts) };
}
