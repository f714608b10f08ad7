// A snippet's runs, held against the model's set.
import type { Exploration } from '../model/result.js';
import type { OpenRuntime } from '../runtimes/open.js';
import type { Case, Source } from '../suite/case.js';
import type { Order } from '../suite/expectation.js';
import type { Result, RuntimeRecord } from './results.js';
import { type RunOptions, runSuite } from './run-suite.js';

export interface TrialRun {
  runtime: RuntimeRecord;
  /** `unjudged` when the model's set is incomplete, and so forbids nothing. */
  status: Result['status'] | 'unjudged';
  /** `permitted` is the index of the model's order, if it has this one. */
  orders: { order: Order; count: number; permitted?: number }[];
  message?: string;
}

export async function runTrial(
  source: Source,
  model: Exploration,
  runtimes: readonly OpenRuntime[],
  options: RunOptions,
): Promise<TrialRun[]> {
  const oneOf = model.orders.map(({ order }) => order);
  const expect = { oneOf: oneOf.length > 0 ? oneOf : [[]] };
  const snippet: Case = {
    ...source,
    id: 'snippet',
    file: '',
    title: 'snippet',
    expect,
    spec: [],
    reports: [],
  };
  const { runs } = await runSuite({ cases: [snippet], clauses: [], claims: [] }, runtimes, options);
  return runs.map(({ runtime, results: [result] }) => {
    if (result) return { runtime, ...judgeResult(result, model) };
    return { runtime, status: 'unsupported', orders: [], message: `it does not offer host ${source.host}` };
  });
}

function judgeResult(
  { status, orders: seen, message }: Result,
  model: Exploration,
): Omit<TrialRun, 'runtime'> {
  const keys = model.orders.map(({ order }) => JSON.stringify(order));
  const orders = seen.map((each) => {
    const index = keys.indexOf(JSON.stringify(each.order));
    return { ...each, ...(index >= 0 && { permitted: index }) };
  });
  if (status === 'unsupported') return { status, orders, message };
  if (!model.complete) {
    // The runner's complaint about the order means nothing here, but what it says of the ending does.
    const ending = status === 'fail' ? /there; (?:then )?(.*)/s.exec(message ?? '')?.[1] : message;
    return { status: 'unjudged', orders, message: ending };
  }
  const endings = (order: Order) =>
    model.orders.filter((_, index) => keys[index] === JSON.stringify(order)).map(({ ending }) => ending.kind);
  const foreseen = status === 'error' ? 'error' : status === 'timeout' ? 'blocked' : 'drained';
  if (status === 'fail' || orders.some(({ permitted }) => permitted === undefined))
    return { status, orders, message };
  if (orders.some(({ order }) => endings(order).includes(foreseen)))
    return { status: 'pass', orders, message };
  return status === 'pass'
    ? { status: 'fail', orders, message: 'it ended normally, which the model rules out' }
    : { status, orders, message };
}
