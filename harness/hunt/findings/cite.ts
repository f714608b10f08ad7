import type { Clause } from '../../suite/clause.js';
import type { Oracle } from '../oracle.js';
import type { Deviant } from '../specimen.js';
import { symptomOf } from './symptom.js';

/** Nearly every program reaches what this one does, so that says nothing of a finding. */
const COMMONPLACE = "Promise.resolve().then(() => log('reaction'));\n";

/** The clauses on the model's way to the label that was due, and those that set the program apart. */
export async function clausesToCite(
  deviant: Deviant,
  oracle: Oracle,
  known: readonly Clause[],
): Promise<string[]> {
  const { source, answer } = deviant;
  const { index, nearest } = symptomOf(deviant);
  const { schedule = [] } = answer.orders.find(({ order }) => order === nearest) ?? {};
  const { steps } = await oracle.pool.trace(source, schedule);
  const onTheWay = new Set(steps.filter(({ labels }) => labels === index).map(({ clause }) => clause));
  const code = source.host === 'libuv' ? 'uv.run();\n' : COMMONPLACE;
  const common = await oracle.answer({ host: source.host, code, module: false, files: {}, needs: [] });

  const forcing = answer.clauses.filter((id) => known.some((clause) => clause.id === id && !clause.freedom));
  const telling = forcing.filter((id) => onTheWay.has(id) || !common.clauses.includes(id));
  return telling.length > 0 ? telling : forcing;
}
