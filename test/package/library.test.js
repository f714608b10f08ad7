import { join } from 'node:path';
import { expect } from 'chai';
import {
  allAsExpected,
  buildReport,
  explain,
  InputError,
  loadSuite,
  readResults,
  run,
} from '../../dist/index.js';
import { casesFolder, folderWith } from '../support/cli.js';

async function refusalOf(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).to.be.instanceOf(InputError);
  return error.problems[0];
}

describe('the library', () => {
  const code = "Promise.resolve().then(() => log('job')); log('script');";
  const suite = loadSuite({
    cases: casesFolder({
      right: { code, order: ['script', 'job'] },
      wrong: { code, order: ['job', 'script'] },
    }),
  });
  const runtimes = ['node'];

  it('gates a run on a baseline', async () => {
    const baseline = join(folderWith(), 'known.yaml');
    expect(allAsExpected(await run(suite, { runtimes }))).to.equal(false);
    await run(suite, { runtimes, baseline, updateBaseline: true });
    expect(allAsExpected(await run(suite, { runtimes, baseline }))).to.equal(true);
  });

  it('merges shards into a report, and refuses an incomplete set', async () => {
    const shards = await Promise.all(
      [1, 2].map((index) => run(suite, { runtimes, shard: { index, count: 2 } })),
    );
    const folder = folderWith();
    await buildReport(shards, folder);
    expect(readResults(folder).runs[0].results.map(({ status }) => status)).to.deep.equal(['pass', 'fail']);
    expect((await refusalOf(buildReport(shards[0], folder))).cause).to.include('shard 2/2');
  });

  it('explains a case of a suite, and a snippet that prints', async () => {
    for (const program of [suite.cases[1], { host: 'web', code: code.replaceAll('log', 'console.log') }]) {
      const { complete, orders } = await explain(program);
      expect(complete).to.equal(true);
      expect(orders.map(({ order }) => order)).to.deep.equal([['script', 'job']]);
    }
  });

  it('refuses bad input with its cause', async () => {
    expect((await refusalOf(explain({ host: 'nod', code }))).hint).to.include('"node"');
    expect(await refusalOf(explain({ host: 'web', code: '\nlog(' }))).to.include({ line: 2 });
    expect((await refusalOf(run(suite, { runtimes: ['nod'] }))).cause).to.include('unknown runtime');
    expect((await refusalOf(run(suite, { runtimes, jobs: 0 }))).cause).to.equal('jobs is 0');
  });
});
