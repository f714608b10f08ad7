import { expect } from 'chai';
import { casesFolder, folderWith, tickcheck } from '../support/cli.js';

const valid = (code = "log('a');") => `title: t\nhost: web\ncode: |\n  ${code}\nexpect:\n  order: [a]\n`;
const laughs = Array.from(
  { length: 9 },
  (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`).join(', ')}]`,
);

/** File → its text, and what must be said of it after `file:`. */
const BAD_FILES = {
  field: [
    `${valid()}modul: true\n`,
    /^7:1: unknown field "modul"\n {2}hint: did you mean "module"\? The fields are title, host/,
  ],
  host: [
    valid().replace('web', 'nod'),
    /^2:7: unknown host "nod"\n {2}hint: did you mean "node"\?.* ecmascript, web, window/,
  ],
  missing: [valid().replace('title: t\n', ''), /^1:1: "title" is missing\n {2}hint: add "title:"/],
  yaml: [valid().replace('[a]', '[a'), /^\d+:\d+: invalid YAML: .*\n {2}hint: /],
  syntax: [
    valid("log('a');\n\n  let x = = 1;"),
    /^6:11: JavaScript syntax error: Unexpected token\n {2}hint: /,
  ],
  'syntax-inline': [
    'title: t\nhost: web\ncode: "a;\\nlet x = = 1"\nexpect: { order: [] }\n',
    /^3:20: JavaScript syntax error/,
  ],
  'syntax-member': [`${valid()}each:\n  one: let x = = 1\n`, /^8:16: JavaScript syntax error/],
  await: [valid('await 0;'), /^4:\d+: JavaScript syntax error.*\n {2}hint: .*module: true/],
  clause: [
    `${valid()}spec: [html/checkpoint-after-calback]\n`,
    /^7:8: unknown clause .*\n.*"html\/checkpoint-after-callback"/,
  ],
  feature: [`${valid()}needs: [trusted-clik]\n`, /^7:9: unknown feature .*\n.*"trusted-click"/],
  'two-expectations': [`${valid()}  oneOf: [[a]]\n`, /^5:1: "expect" must have exactly one of/],
  cycle: [valid().replace('order: [a]', 'before: [[a, b], [b, a]]'), /^6:11: the chains permit no order/],
  'label-mapping': [
    valid().replace('[a]', '[a: b]'),
    /^6:11: "expect.order\[0\]" must be text\n {2}hint: quote/,
  ],
  'label-tag': [valid().replace('[a]', '[!done ]'), /^6:11: invalid YAML/],
  escape: [`${valid()}files:\n  ../out.js: ''\n`, /^8:3: the name "..\/out.js" must be a relative path/],
  twice: [`${valid()}host: node\n`, /^7:1: "host" is given twice/],
  documents: [`${valid()}---\n${valid()}`, /^7:1: a second YAML document/],
  empty: ['# nothing\n', /^1:1: the file is empty/],
  latin1: [Buffer.from(valid("log('é');"), 'latin1'), /^4:8: the file is not UTF-8/],
  large: [`${valid()}# ${'x'.repeat(1024 * 1024)}`, /^1:1: the file is larger than the limit of 1 MB/],
  deep: [`title: ${'['.repeat(100_000)}`, /^1:\d+: the YAML nests deeper than the limit of 32/],
  aliases: [`k0: &k0 x\n${laughs.join('\n')}\n`, /^\d+:\d+: .*aliases.* limit of 100/],
};

function expectRefusal({ status, stdout, stderr }, message) {
  expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
  expect(stderr)
    .to.match(message)
    .and.not.match(/^\s+at /m);
}

describe('bad input', () => {
  describe('in case files, all reported at once', () => {
    let outcome;
    before(async () => {
      const files = Object.entries(BAD_FILES).map(([name, [text]]) => [`${name}.yaml`, text]);
      outcome = await tickcheck(['run', '--cases', '.', '-r', 'node'], {
        cwd: folderWith(Object.fromEntries(files)),
      });
    });

    it('exits with 2, and no stack trace', () => expectRefusal(outcome, /hint/));
    for (const [name, [, message]] of Object.entries(BAD_FILES)) {
      it(`points at the fault in ${name}.yaml`, () => {
        expect(`\n${outcome.stderr}`.split(`\n${name}.yaml:`)[1]).to.match(message);
      });
    }
  });

  describe('on the command line', () => {
    const cases = casesFolder({ 'timers/first': { code: '', order: [] } });
    const usages = [
      [['timres'], /the pattern "timres" matches no case\n.*did you mean "timers"/],
      [['-r', 'nodee'], /unknown runtime "nodee"\n.*did you mean "node"\?.*chromium/],
      [['-r', 'bun=/no/such/bun'], /\/no\/such\/bun/],
      [['--host', 'windo'], /did you mean "window"/],
      [['--host', 'node'], /no selected case has host node/],
      [['-r', 'libuv'], /no chosen runtime offers host ecmascript/],
      [['--repeat', '0'], /whole number from 1/],
      [['--shard', '3/2'], /I from 1 to N/],
      [['--command', 'node'], /has no \{file\}/],
      [['--command', 'no-such-runtime {file}'], /cannot start no-such-runtime/],
      [['--command', 'node --version {file}'], /cannot run a trivial program/],
      [['--update-baseline'], /needs a file/],
      [['--out', `${cases}/timers/first.yaml/out`], /first\.yaml\/out: cannot write it/],
      [['--cases', '/no/such/folder'], /\/no\/such\/folder: cannot read it/],
    ];
    for (const [args, message] of usages) {
      it(`refuses ${args.join(' ').replace(cases, 'DIR')}`, async () => {
        expectRefusal(await tickcheck(['run', '--cases', cases, ...args]), message);
      });
    }
  });
});
