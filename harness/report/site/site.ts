import type { Results } from '../../run/results.js';

export interface Site {
  results: Results;
}

export function siteOf(results: Results): Site {
  return { results };
}
