import type { Case } from '../../suite/case.js';
import type { Clause } from '../../suite/clause.js';
import type { Deviant } from '../specimen.js';

const CASES_CONSULTED = 5;

/**
 * The clauses that decide a finding's order. Any program reaches dozens, so these are the ones that the cases most
 * like it cite. Where no case is like it, they are all that its host's own specification has.
 */
export function clausesToCite(
  { source, answer }: Deviant,
  alike: readonly Case[],
  known: readonly Clause[],
): string[] {
  const forcing = answer.clauses.filter((id) => known.some((clause) => clause.id === id && !clause.freedom));
  const cited = new Set(alike.slice(0, CASES_CONSULTED).flatMap(({ spec }) => spec));
  const telling = forcing.filter((id) => cited.has(id));
  const own = forcing.filter((id) => id.startsWith(source.host) || !/^(ecmascript|libuv)\//.test(id));
  return [telling, own].find((ids) => ids.length > 0) ?? forcing;
}
