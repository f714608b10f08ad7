import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, runJson, tickcheck } from '../support/cli.js';

const cwd = folderWith({
  'race.js': "setTimeout(() => console.log('timer'));\nsetImmediate(() => console.log('immediate'));",
  'odd.mjs': "import { labels } from './lib/labels.mjs';\nfor (const label of labels) console.log(label);",
  'lib/labels.mjs': "export const labels = ['01', 'no', 'null', '', 'a: b', ' #c', 'd, e', 'two\\nlines'];",
  'throws.js': "log('a'); throw new Error('boom');",
  'fetch.js': "fetch('/')",
  'endless.js': 'setInterval(() => {}, 5)',
  'taken.yaml': 'mine',
});

const create = (...args) => tickcheck(['new', ...args], { cwd });

describe('tickcheck new', () => {
  it('prints a case with every permitted order', async () => {
    const { status, stdout } = await create('race.js', '--host', 'node', '--title', 'A race');
    expect(status).to.equal(0);
    expect(parse(stdout)).to.eql({
      title: 'A race',
      host: 'node',
      code: "setTimeout(() => log('timer'));\nsetImmediate(() => log('immediate'));\n",
      expect: { before: [['immediate'], ['timer']] },
    });
  });

  it('writes a case that checks and runs, with its imports and whatever its labels are', async () => {
    await create('odd.mjs', '--host', 'ecmascript', '--out', 'cases/odd.yaml');
    expect((await tickcheck(['check', '--cases', 'cases'], { cwd })).status).to.equal(0);
    const [result] = (await runJson(['--cases', 'cases', '-r', 'node', '--timeout', '60000'], { cwd }))
      .runs[0].results;
    expect(result.status).to.equal('pass');
    expect(result.orders[0].order).to.eql(['01', 'no', 'null', '', 'a: b', ' #c', 'd, e', 'two\nlines']);
  });

  it('replaces a file only with --force', async () => {
    const args = ['race.js', '--host', 'node', '--out', 'taken.yaml'];
    const text = () => readFileSync(join(cwd, 'taken.yaml'), 'utf8');
    expect([(await create(...args)).status, text()]).to.eql([2, 'mine']);
    expect([(await create(...args, '--force')).status, parse(text()).title]).to.eql([0, 'race']);
  });

  for (const [file, message] of [
    ['throws.js', 'ends in error'],
    ['fetch.js', 'fetch is outside the model'],
    ['endless.js', 'never ends'],
  ]) {
    it(`makes no case of ${file}`, async () => {
      const { status, stdout, stderr } = await create(file, '--host', 'node');
      expect({ status, stdout }).to.eql({ status: 2, stdout: '' });
      expect(stderr).to.include(file).and.include(message);
    });
  }
});
