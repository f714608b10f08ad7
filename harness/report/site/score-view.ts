import type { Score } from './data/score.js';
import { html, joined, type Content, type Html } from './html.js';

const count = (number: number, kind: string, text: string) =>
  number > 0 && html`<span class="${kind}">${number}&nbsp;${text}</span>`;

/** What keeps a score from being full, in words. */
export function shortfall({ failed, unsupported, notRun }: Score): Content {
  const parts = [
    count(failed, 'failed', 'fail'),
    count(unsupported, 'skipped', 'unsupported'),
    count(notRun, 'skipped', 'not run'),
  ];
  return joined(parts.filter(Boolean), ' ');
}

export function scoreBar({ passed, failed, unsupported, notRun }: Score): Html {
  const parts = Object.entries({ passed, failed, unsupported, absent: notRun }).filter(
    ([, number]) => number > 0,
  );
  return html`<span class="bar" aria-hidden="true">${parts.map(([kind, number]) => html`<i class="is-${kind}" style="flex-grow:${number}"></i>`)}</span>`;
}

/** Passed of all, a bar, and the rest in words. */
export function scoreView(score: Score): Html {
  return html`<span class="fraction"><b>${score.passed}</b>/${score.total}</span>${scoreBar(score)}<span class="shortfall">${shortfall(score)}</span>`;
}

export const SCORE_KEY = html`<ul class="key">
  <li><i class="is-passed"></i>pass</li>
  <li><i class="is-failed"></i>fail, timeout or error</li>
  <li><i class="is-unsupported"></i>unsupported: it lacks something that the case needs</li>
</ul>`;
