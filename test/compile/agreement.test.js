import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { expect } from 'chai';
import { runJson } from '../support/cli.js';
import { exportTo, underMocha, underTest262, underWptRunner } from '../support/runners.js';
import { WHOLE_SUITE } from '../support/whole-suite.js';
import { verdictsOf } from './suite-verdicts.js';

const wptRunner = createRequire(import.meta.url).resolve('wpt-runner');
const ITS_JSDOM = dirname(createRequire(wptRunner).resolve('jsdom/package.json'));

describe("on the shipped suite, tickcheck's verdicts are those of", function () {
  this.timeout(900_000);

  async function expectAgreement(target, runner, runtime, selection, unsupported = 'unsupported') {
    const { folder, skipped } = await exportTo(target, selection);
    const own = verdictsOf(await runJson([...selection, '-r', runtime]), skipped, unsupported);
    expect(Object.values(own)).to.include('pass');
    expect((await runner(folder)).verdicts).to.deep.equal(own);
  }

  // test262 has no verdict for a missing feature: its runners leave such tests out by their front matter.
  it('test262-harness on the same Node', () =>
    expectAgreement('test262', underTest262, 'node', ['--host', 'ecmascript'], 'fail'));

  it('wpt-runner on the same jsdom', () =>
    expectAgreement('wpt', underWptRunner, `jsdom=${ITS_JSDOM}`, ['--host', 'ecmascript,web,window']));

  it('mocha on the same Node', () =>
    expectAgreement(
      'mocha',
      underMocha,
      'node',
      WHOLE_SUITE ? ['--host', 'ecmascript,web,node'] : ['*/m*/**'],
    ));
});
