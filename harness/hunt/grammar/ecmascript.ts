import { declaration, form, type Form, statement, type Topic } from './form.js';

const REACTION = '() => { <job reaction +result> }';
const BOTH = '() => { <job fulfilled> }, () => { <job rejected> }';
const ERROR = "new Error('boom')";
const rejects = true;

function turns(count: number): string {
  const numbers = Array.from({ length: count }, (_, index) => index + 1).join(', ');
  return `[${numbers}].reduce((chain, n) => chain.then(() => log(<prefix turn> + n)), Promise.resolve());`;
}

/** Logs each turn of the job queue, which shows how many jobs everything else takes. */
export const RULER = statement(turns(9), {
  weight: 0,
  simpler: ['Promise.resolve().then(() => log(<label reaction>));', ...[2, 3, 4, 5, 7].map(turns)],
});

export const JOB_BASICS: readonly Form[] = [
  statement(`<promise>.then(${REACTION});`, { plain: true }),
  form('promise', 'Promise.resolve()', { plain: true }),
  form('value', '1', { plain: true }),
  form('value', '<promise>'),
  form('promise', `Promise.reject(${ERROR})`, { rejects, weight: 0.7 }),
];

/** A statement that logs how a promise settles. */
function observed(promise: string, weight: number, what = ''): Form {
  const [fulfilled, rejected] = ['fulfilled', 'rejected'].map((how) => `() => { <job ${what}${how}> }`);
  return statement(`${promise}.then(${fulfilled}, ${rejected});`, {
    weight,
    simpler: [`${promise};`, `${promise}.then(${fulfilled});`],
  });
}

export const OBSERVE = observed('<promise>', 3);
const returns = form('result', 'return <value>;', { last: true, weight: 2 });
const throws = form('result', `throw ${ERROR};`, { last: true, rejects });
const awaits = form('await', 'await <value>;', { weight: 3 });
const asyncCall = statement('(async () => { <async async function +await +result> })();', { weight: 2 });
const thenable = form('value', '{ then(resolve) { log(<label then called>); resolve(<value>); } }');

const tryBlocks = (sort: string) => [
  form(sort, 'try { <inner> } catch (error) { <inner catch> }', { weight: 0.6 }),
  form(sort, 'try { <inner> } finally { <inner finally> }'),
];

const chains = [
  OBSERVE,
  returns,
  throws,
  form('promise', `<promise>.then(${REACTION})`),
  form('promise', '<promise>.then()', { weight: 0.4 }),
  form('promise', '<promise>.catch(() => { <job catch +result> })', { weight: 1.5 }),
  form('promise', '<promise>.finally(() => { <job finally +result> })', { weight: 1.5 }),
  form('promise', 'Promise.resolve(<value>)', { weight: 1.5 }),
  form('promise', 'Promise.try(() => { <now try +result> })', { weight: 0.6 }),
];

const resolution = [
  OBSERVE,
  returns,
  thenable,
  form('value', `{ then(resolve, reject) { reject(${ERROR}); resolve(); } }`, { rejects, weight: 0.3 }),
  form('value', `{ then(resolve) { resolve(<value>); throw ${ERROR}; } }`, { weight: 0.3 }),
  form('value', '{ get then() { log(<label then read>); return [[undefined|(resolve) => resolve()]]; } }'),
  form('promise', 'Promise.resolve(<value>)', { weight: 3 }),
  form('promise', 'new Promise((resolve) => resolve(<value>))'),
  form('promise', 'new Promise((resolve) => { <now executor +settle> })'),
  form('settle', 'resolve(<value>);'),
  form('promise', '$Subclass.resolve(<value>)', { weight: 0.6 }),
  declaration(
    'class @Subclass extends Promise {[[|\nthen(...handlers) { log(<label own then>); return super.then(...handlers); }\n]]}',
  ),
  form('promise', '$shared'),
  declaration('const @shared = <promise>;', { fresh: 0.2, inert: false }),
];

const deferreds = [
  OBSERVE,
  returns,
  awaits,
  asyncCall,
  declaration('let @settle;\nconst @pending = new Promise((resolve) => (@settle = resolve));', {
    fresh: 0.2,
  }),
  form('promise', '$pending', { weight: 3 }),
  statement('$settle(<value>);', { weight: 3 }),
  declaration('const @deferred = Promise.withResolvers();'),
  form('promise', '$deferred.promise'),
  statement('$deferred.resolve([[1|<value>|$deferred.promise]]);', { rejects }),
  statement(`$deferred.reject(${ERROR});`, { rejects, weight: 0.5 }),
];

const combinators = [
  OBSERVE,
  { ...thenable, weight: 0.6 },
  form('value', '{ get then() { log(<label then read>); } }', { weight: 0.4 }),
  form('promise', 'Promise.all(<elements>)', { weight: 1.5 }),
  form('promise', 'Promise.race(<elements>)'),
  form('promise', 'Promise.allSettled(<elements>)'),
  form('promise', 'Promise.any(<elements>)', { rejects }),
  form('elements', '[]', { plain: true }),
  form('elements', '[<value>]'),
  form('elements', '[<value>, <value>]', { weight: 2, simpler: ['[<value>]'] }),
  form('elements', '(function* () {\nyield <value>;\n<now iterator>\nyield <value>;\n})()', {
    simpler: ['[<value>]', '[<value>, <value>]'],
  }),
];

const asyncFunctions = [
  OBSERVE,
  returns,
  throws,
  awaits,
  asyncCall,
  thenable,
  ...tryBlocks('await'),
  form('promise', '(async () => { <async async function +await +result> })()', { weight: 3 }),
];

const generatorBasics = [
  returns,
  throws,
  awaits,
  declaration('const @generator = (async function* () { <async generator +yield +await +result> })();', {
    fresh: 0.1,
  }),
  form('yield', 'yield <value>;', { weight: 6 }),
  ...tryBlocks('yield'),
];

const next = observed('$generator.next()', 5, 'next ');
const requests = [
  next,
  observed('$generator.return(<value>)', 2, 'return '),
  observed(`$generator.throw(${ERROR})`, 1.5, 'throw '),
];

const iterables = [
  form('iterable', '[<value>]', { plain: true }),
  form('iterable', '[<value>, <value>]'),
  form('iterable', '(async function* () { <async inner generator +yield +await +result> })()', {
    weight: 1.5,
  }),
  form('iterable', '(function* () {\ntry { yield <value>; } finally { log(<label iterator closed>); }\n})()'),
  form(
    'iterable',
    '{\nleft: 2,\n[Symbol.asyncIterator]() { return this; },\nnext() { return <step>; },\n[[|return() { log(<label return called>); return <step>; },]]\n}',
  ),
  form('step', '{ done: this.left-- <= 0 }', { plain: true }),
  form('step', 'Promise.resolve({ done: this.left-- <= 0, value: <value> })'),
];

const forAwait = form('await', 'for await (const item of <iterable>) { <inner loop body +loop> }', {
  weight: 8,
});
const loopInFunction = statement(
  '(async () => {\nfor await (const item of <iterable>) { <async loop body +loop +await +result> }\nlog(<label loop left>);\n})();',
  { weight: 3 },
);
const iteration = [
  ...generatorBasics,
  ...iterables,
  forAwait,
  loopInFunction,
  form('iterable', '$generator'),
  form('loop', 'break;', { last: true, weight: 8 }),
  observed('Array.fromAsync(<iterable>[[||, (item) => item]])', 1),
];

const USING = '{\nawait using resource = <resource>;\n<inner>\n}';
const DISPOSAL = { needs: ['Symbol.asyncDispose'] };
const disposal = [
  returns,
  throws,
  awaits,
  asyncCall,
  form('await', USING, { weight: 4, ...DISPOSAL }),
  form('await', '{\nawait using first = <resource>, second = <resource>;\n<inner>\n}', {
    ...DISPOSAL,
    simpler: [USING],
  }),
  form('resource', 'null', { plain: true }),
  form('resource', '{ [Symbol.asyncDispose]() { <now async disposal +result> } }', { weight: 2 }),
  form('resource', '{ [Symbol.dispose]() { <now disposal +result> } }'),
  // A generator can be disposed of only where the built-ins have come along with the syntax.
  form('resource', '(async function* () {})()', { weight: 0.4, needs: ['AsyncDisposableStack'] }),
];

const disposeStack = observed('$stack.disposeAsync()', 2);
const useResource = form('top', '$stack.use(<resource>);', { weight: 0 });
const deferDisposal = form('top', '$stack.defer(() => { <job deferred +result> });', { weight: 0 });
const stacks = [
  ...disposal.filter(({ sort }) => sort === 'resource' || sort === 'result'),
  declaration('const @stack = new AsyncDisposableStack();'),
  disposeStack,
];

/** Several modules of a program can import the same one. */
const importOf = (name: string, files: Record<string, string>) =>
  form('top', `import './${name}.mjs';`, { module: true, weight: 0.8, files });

export const MODULES: Topic = {
  name: 'modules',
  alone: true,
  weight: 0.6,
  forms: [
    form('top', 'import <module module +top +await>;', { module: true, weight: 3 }),
    form('top', 'await <value>;', { module: true, weight: 2 }),
    awaits,
    statement(`import(<module imported +top +await +failure>).then(${BOTH});`, { races: 2 }),
    form('failure', `throw ${ERROR};`, { last: true, weight: 0.7 }),
    importOf('shared', { 'shared.mjs': "log('shared');\nawait 1;\nlog('shared end');\n" }),
    importOf('cycle', {
      'cycle.mjs': "import './partner.mjs';\nlog('cycle');\n",
      'partner.mjs': "import './cycle.mjs';\nlog('partner');\nawait 1;\nlog('partner end');\n",
    }),
  ],
};

const ruled = (name: string, forms: readonly Form[], ...opening: Form[]): Topic => ({
  name,
  forms,
  opening: [RULER, ...opening],
});

export const JOB_TOPICS: readonly Topic[] = [
  ruled('promise chains', chains, OBSERVE),
  ruled('thenables', resolution, OBSERVE),
  { ...ruled('pending promises', deferreds), weight: 0.6 },
  ruled('combinators', combinators, OBSERVE),
  ruled('async functions', asyncFunctions, asyncCall),
  ruled('async generators', [...generatorBasics, ...requests], next),
  ruled(
    'delegation',
    [...generatorBasics, ...requests, ...iterables, form('yield', 'yield* <iterable>;', { weight: 12 })],
    next,
  ),
  ruled('for await', iteration, loopInFunction),
  { ...ruled('await using', disposal, asyncCall), weight: 0.5 },
  {
    ...ruled('disposable stacks', stacks, useResource, deferDisposal, disposeStack),
    weight: 0.3,
    alone: true,
  },
];
