// A deviation as a case file.
import { formatOrder } from '../../report/text.js';
import type { OpenRuntime } from '../../runtimes/open.js';
import { formatCase } from '../../suite/format-case.js';
import { isStall } from '../generate/stalls.js';
import { partsOf } from '../generate/tree.js';
import { type Deviant, ordersOf } from '../specimen.js';
import { symptomOf } from './symptom.js';
import { wordsOfTree } from './words.js';

const WORDS_IN_TITLE = 4;

export interface Circumstances {
  runtime: OpenRuntime['record'];
  seed: number;
  /** The number of the program in which it was first seen. */
  program: number;
  /** Whether it showed on every run. */
  steady: boolean;
  shrunk: boolean;
}

const listed = (words: readonly string[]) => new Intl.ListFormat('en-GB').format(words);

/** The rule that the runtime broke, in the terms of the program. */
export function titleOf(deviant: Deviant): string {
  const words = [...wordsOfTree(deviant.tree)].slice(-WORDS_IN_TITLE);
  return `With ${words.length > 0 ? listed(words) : 'promises alone'}, ${ruleOf(deviant)}`;
}

function ruleOf(deviant: Deviant): string {
  const { came = '', due, index, kind } = symptomOf(deviant);
  const { order: log } = deviant.verdict;
  const orders = ordersOf(deviant);
  const place = index === 0 ? 'first' : `after "${log[index - 1]}"`;
  if (kind === 'error') return `nothing is left uncaught ${index === 0 ? 'at the start' : place}`;
  if (kind === 'hang') return 'the loop drains';
  if (kind.startsWith('lost')) return `"${due}" is not lost`;
  if (orders.every((order) => !order.includes(came)))
    return due === undefined ? `"${came}" never comes` : `"${due}" comes, and "${came}" never does`;
  if (due === undefined || kind.startsWith('extra'))
    return `"${came}" does not come ${log.indexOf(came) < index ? 'again ' : ''}${place}`;
  const isRule = orders.every((order) => order.indexOf(due ?? '') < order.indexOf(came));
  return isRule ? `"${due}" comes before "${came}"` : `"${due}" comes ${place}, not "${came}"`;
}

export function nameOf({ name, version }: OpenRuntime['record']): string {
  return version === 'unknown' ? name : `${name} ${version}`;
}

function whyOf({ verdict, tree }: Deviant, { runtime, steady, shrunk }: Circumstances): string {
  const ending = verdict.status === 'fail' ? '' : ` and ends in ${verdict.status}: ${verdict.message}`;
  return [
    `${nameOf(runtime)} ${steady ? 'logs' : 'sometimes logs'} ${formatOrder(verdict.order)}${ending}.`,
    ...(partsOf(tree).some(isStall) ? ['Each spin stands for a stall, which can befall any process.'] : []),
    ...(shrunk ? [] : ['The program is not fully shrunk.']),
  ].join(' ');
}

export function caseTextOf(deviant: Deviant, spec: readonly string[], circumstances: Circumstances): string {
  const { runtime, seed, program } = circumstances;
  return formatCase(deviant.source, ordersOf(deviant), {
    title: titleOf(deviant),
    spec,
    why: whyOf(deviant, circumstances),
    origin: `hunt on ${nameOf(runtime)}, host ${deviant.source.host}, seed ${seed}, program ${program}`,
  });
}
