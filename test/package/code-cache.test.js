import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { CODE_CACHE } from '../../dist/cli/launch.cjs';
import { casesFolder, execute, folderWith, ROOT } from '../support/cli.js';

describe("the command's code cache", () => {
  let copy, cache;
  before(() => {
    copy = folderWith();
    for (const name of ['bin', 'dist', 'specs', 'package.json'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
    cache = join(copy, relative(ROOT, CODE_CACHE));
  });

  async function expectToRun(...nodeFlags) {
    const cases = casesFolder({ a: { code: "log('a')", order: ['a'] } });
    const args = [...nodeFlags, join(copy, 'bin/tickcheck.js'), 'run', '--cases', cases, '-r', 'node'];
    const { status, stdout, stderr } = await execute(process.execPath, args);
    expect(status, stderr).to.equal(0);
    expect(stdout).to.include('1 pass');
  }

  it('is accepted by the Node that built it, also in another folder', async () => {
    const probe = "require('./dist/cli/launch.cjs').compileCommand().cachedDataRejected";
    expect((await execute(process.execPath, ['-p', probe], { cwd: copy })).stdout).to.equal('false\n');
  });

  it('names no folder of the machine that built it', () => {
    expect(readFileSync(CODE_CACHE).includes(join(ROOT, 'dist'))).to.equal(false);
  });

  it('is not needed under other flags of V8', () => expectToRun('--no-sparkplug'));

  it('is not needed when it is cut off', async () => {
    writeFileSync(cache, readFileSync(CODE_CACHE).subarray(0, 50_000));
    await expectToRun();
  });

  it('is not needed, nor written, when it is absent', async () => {
    rmSync(cache);
    await expectToRun();
    expect(existsSync(cache)).to.equal(false);
  });
});
