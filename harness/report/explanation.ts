// What `explain` prints.
import { createColors } from 'picocolors';
import { describePlace, type Exploration, type Step, type Trace } from '../model/result.js';
import { describeCommon, describeCount, describeReasons, describeStop } from './model-words.js';
import { formatTable } from './table.js';
import { formatLabel, formatOrder, printable } from './text.js';

/** Of a search that was cut short, only a sample is worth reading. */
export const SAMPLE = 20;

export interface ExplanationOptions {
  /** Such as "host node, as node@18". */
  rules: string;
  color: boolean;
  /** By the index of the order. */
  traces?: ReadonlyMap<number, Trace>;
}

export function formatExplanation(
  exploration: Exploration,
  { rules, color, traces }: ExplanationOptions,
): string {
  const { bold, dim } = createColors(color);
  const { complete, orders, stop } = exploration;
  const shown = complete ? orders : orders.slice(0, SAMPLE);
  const blocks = [[bold(describeCount(exploration, rules)), ...(stop ? [describeStop(stop)] : [])]];
  if (stop?.kind === 'limit' && stop.logged)
    blocks.push([`The log of the schedule that was cut short begins: ${formatOrder(stop.logged)}`]);
  if (complete && orders.length > 1) {
    blocks.push([
      'In every order:',
      ...describeCommon(orders.map(({ order }) => order)).map((line) => `  ${line}`),
    ]);
  }
  for (const [index, outcome] of shown.entries()) {
    const trace = traces?.get(index);
    blocks.push([
      bold(
        `${index + 1}. ${outcome.order.length === 0 ? formatOrder([]) : outcome.order.map(formatLabel).join(', ')}`,
      ),
      ...describeReasons(outcome, complete && orders.length === 1).map((line) => `   ${line}`),
      ...(trace ? ['', ...formatTrace(trace, dim).map((line) => `   ${line}`)] : []),
    ]);
  }
  if (shown.length < orders.length)
    blocks.push([`and ${orders.length - shown.length} more (--json lists them)`]);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function describeStep({ kind, text }: Step): string {
  if (kind === 'log') return `logs ${formatLabel(text)}`;
  return printable(kind === 'choice' ? `choice: ${text}` : kind === 'statement' ? `> ${text}` : text);
}

function describeQueues({ queues }: Step): string {
  const filled = Object.entries(queues).filter(([, waiting]) => waiting.length > 0);
  return printable(
    filled.map(([name, waiting]) => `${name} [${waiting.join('; ')}]`).join(', ') || 'all empty',
  );
}

/** One line a step, and the queues wherever they have changed. */
function formatTrace({ steps, stop }: Trace, dim: (text: string) => string): string[] {
  const rows = [['phase', 'source', 'step'].map(dim)];
  let lastQueues = 'all empty';
  for (const step of steps) {
    const phase = printable(
      step.microtask && step.phase !== 'jobs' ? `${step.phase}, microtask` : step.phase,
    );
    const clause = step.clause === undefined ? '' : dim(` (${step.clause})`);
    rows.push([phase, step.place ? printable(describePlace(step.place)) : '', describeStep(step) + clause]);
    const queues = describeQueues(step);
    if (queues !== lastQueues) rows.push(['', '', dim(`  queues: ${queues}`)]);
    lastQueues = queues;
  }
  return [...formatTable(rows), ...(stop ? [`the trace stops here: ${describeStop(stop)}`] : [])];
}
