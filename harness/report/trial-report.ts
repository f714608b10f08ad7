// What `try` prints.
import { createColors } from 'picocolors';
import type { Exploration } from '../model/result.js';
import type { SeenOrder, TrialRun } from '../run/trial.js';
import { SAMPLE } from './explanation.js';
import { describeCount, describeEnding, describeStop, describeTiming } from './model-words.js';
import { formatTable } from './table.js';
import { formatOrder, printable } from './text.js';

export function formatTrial(
  model: Exploration,
  runs: readonly TrialRun[],
  { rules, color }: { rules: string; color: boolean },
): string {
  const { bold, dim, green, red } = createColors(color);
  const permitted = model.orders.flatMap((outcome, index) => {
    const seenOn = runs.filter(({ orders }) =>
      orders.some((seen) => (seen.permitted ?? seen.startOf) === index),
    );
    if (index >= SAMPLE && seenOn.length === 0) return [];
    const notes = [describeTiming(outcome), describeEnding(outcome) ?? []].flat().join('; ');
    return [[`  ${index + 1}.`, formatOrder(outcome.order), dim(notes)]];
  });
  const hidden = model.orders.length - permitted.length;

  const standing = ({ permitted: index, startOf }: SeenOrder) => {
    if (index !== undefined) return `order ${index + 1}`;
    if (startOf !== undefined) return `the start of order ${startOf + 1}`;
    return model.complete ? red('not permitted') : '';
  };

  const describeRun = ({ runtime, status, orders, message }: TrialRun) => {
    const paint = status === 'pass' ? green : status === 'unsupported' || status === 'unjudged' ? dim : red;
    return [
      `${bold(printable(`${runtime.id} ${runtime.version}`))}: ${paint(status)}`,
      ...formatTable(orders.map((seen) => [`  ${seen.count}×`, formatOrder(seen.order), standing(seen)])),
      ...(message === undefined ? [] : [`  ${printable(message)}`]),
    ];
  };

  const head = [
    bold(model.stop?.kind === 'outside' ? `The model has no set on ${rules}` : describeCount(model, rules)),
    ...(model.stop ? [`  ${describeStop(model.stop)}`] : []),
    ...formatTable(permitted),
    ...(hidden > 0 ? [`  and ${hidden} more that no runtime showed`] : []),
  ];
  return `${[head, ...runs.map(describeRun)].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
