// The suite must catch every host in test/broken-hosts, and for the right reason: a case that cites the
// broken rule shows a wrong order there, and passes on the same runtime without the preload.
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { loadSuite } from '../../dist/suite/load.js';
import { afterPreload, BROKEN_HOSTS, commandArguments, NODE } from '../broken-hosts/hosts.js';
import { casesFolder, runJson } from '../support/cli.js';
import { needRuntimes } from '../support/runtimes.js';

function casesFor({ host, breaks, cases }) {
  const citing = loadSuite({ patterns: [cases], hosts: [host] }).cases.filter(({ spec }) =>
    spec.includes(breaks),
  );
  expect(citing, `cases in ${cases} that cite ${breaks}`).not.to.be.empty;
  return citing;
}

async function idsWith(status, args) {
  const { runs } = await runJson(args);
  return runs[0].results.filter((result) => result.status === status).map((result) => result.case);
}

/** Each of these gives, for a list of broken hosts, name → ids of the cases that fail there. */
async function failuresUnderCommand(hosts) {
  const failures = new Map();
  for (const broken of hosts) {
    const ids = casesFor(broken).map(({ id }) => id);
    const failed = await idsWith('fail', [...ids, ...(await commandArguments(broken))]);
    failures.set(
      broken.name,
      failed.filter((id) => ids.includes(id)),
    );
  }
  return failures;
}

async function failuresOfCopies(hosts, runtime) {
  const copies = hosts.flatMap((broken) =>
    casesFor(broken).map(({ id, host, code, module, files, needs, expect: expectation }) => [
      `${broken.name}/${id}`,
      { host, module, files, needs, expect: expectation, code: afterPreload(broken, code) },
    ]),
  );
  const failed = await idsWith('fail', ['--cases', casesFolder(Object.fromEntries(copies)), '-r', runtime]);
  const below = (folder) => failed.filter((id) => id.startsWith(folder)).map((id) => id.slice(folder.length));
  return new Map(hosts.map(({ name }) => [name, below(`${name}/`)]));
}

/** Host → the runtime that gets copies of the cases. The other hosts run under `--command`. */
const WITHOUT_PRELOAD = { window: 'chromium', libuv: 'libuv@1.52' };

describe('broken hosts', () => {
  it('lists every preload in the manifest', () => {
    const files = readdirSync(new URL('../broken-hosts', import.meta.url), { recursive: true });
    const preloads = files.filter((file) => file.endsWith('.cjs')).map((file) => file.replaceAll('\\', '/'));
    expect(BROKEN_HOSTS.map(({ name }) => `${name}.cjs`)).to.have.members(preloads);
  });

  for (const host of new Set(BROKEN_HOSTS.map((broken) => broken.host))) {
    describe(`of host ${host}`, () => {
      const hosts = BROKEN_HOSTS.filter((broken) => broken.host === host);
      const runtime = WITHOUT_PRELOAD[host];
      let failures;
      let passingUnbroken;

      before(async function () {
        this.timeout(300_000);
        await needRuntimes(this, runtime ?? NODE);
        failures = await (runtime ? failuresOfCopies(hosts, runtime) : failuresUnderCommand(hosts));
        const failed = [...new Set([...failures.values()].flat())];
        const unbroken = runtime ? ['-r', runtime] : await commandArguments({ host });
        passingUnbroken = failed.length > 0 ? await idsWith('pass', [...failed, ...unbroken]) : [];
      });

      for (const { name, breaks } of hosts) {
        it(`catches ${name}`, () => {
          const catching = failures.get(name).filter((id) => passingUnbroken.includes(id));
          expect(catching, `cases of ${breaks} that fail only with the preload`).not.to.be.empty;
        });
      }
    });
  }
});
