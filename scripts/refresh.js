// `npm run refresh [RUNTIME…]`: runs the suite again, and rewrites the baselines and the published run.
import { existsSync } from 'node:fs';
import { loadSuite, readResults, run } from '../dist/index.js';
import { summaryOf } from '../dist/report/scores.js';
import { mergeResults } from '../dist/run/merge.js';
import { writeResults } from '../dist/run/results-file.js';
import { baselineOf, PUBLISHED_RESULTS, PUBLISHED_RUNTIMES } from './published.js';

const suite = loadSuite();
const placeOf = ({ runtime }) => PUBLISHED_RUNTIMES.indexOf(runtime.id);

function publish(fresh, id) {
  const others = existsSync(PUBLISHED_RESULTS) ? [readResults(PUBLISHED_RESULTS)] : [];
  for (const results of others) results.runs = results.runs.filter(({ runtime }) => runtime.id !== id);
  const merged = mergeResults([...others, fresh].map((results) => ({ file: id, results }))).results;
  const runs = merged.runs.toSorted((a, b) => placeOf(a) - placeOf(b));
  for (const each of runs) each.results = each.results.filter((result) => suite.holds(result.case));
  const { cases, clauses, claims } = fresh;
  writeResults(PUBLISHED_RESULTS, { ...merged, baseline: undefined, runs, cases, clauses, claims });
}

for (const id of process.argv.length > 2 ? process.argv.slice(2) : PUBLISHED_RUNTIMES) {
  const fresh = await run(suite, { runtimes: [id], baseline: baselineOf(id), updateBaseline: true });
  publish(fresh, id);
  console.log(`${id}: ${summaryOf(fresh)}`);
  for (const { case: caseId, known, message } of fresh.runs[0].results) {
    if (known && known.reason === message) console.log(`  needs a reason: ${caseId}`);
  }
}
