// `npm start`: fetches a few small implementations, then compares everything that is found.
import { fileURLToPath } from 'node:url';
import { launch } from '../dist/cli/launch.cjs';
import { install, QUICK_SET } from '../dist/runtimes/install/install.js';
import { formatProblem } from '../dist/suite/problem.js';
import { displayPath } from '../dist/suite/paths.js';

// Without the network the run goes on with what there is.
for (const each of await install(QUICK_SET, (message) => console.error(message))) {
  if (each.outcome === 'failed') console.error(each.problems.map(formatProblem).join('\n'));
}

const out = displayPath(fileURLToPath(new URL('../reports/latest', import.meta.url)));
process.argv.splice(2, 0, 'run', '--summary', '--exit-zero', '--out', out);
launch();
