// What a hunt tells of itself. It is plain JSON.
import { modelledClauses } from '../run/modelled-clauses.js';
import type { Shard } from '../run/shard.js';
import type { Clause } from '../suite/clause.js';
import type { Host } from '../suite/host.js';
import type { Finding } from './findings/casebook.js';
import type { Coverage } from './generate/coverage.js';
import type { Discard } from './oracle.js';

/** Programs, on one runtime. */
export interface RunCounts {
  ran: number;
  /** Those that ran without the statements that the runtime cannot run. */
  trimmed: number;
  unsupported: number;
}

export interface HuntResult {
  host: Host;
  seed: number;
  shard?: Shard;
  /** Those of this shard, the discarded ones included. */
  programs: number;
  discarded: Partial<Record<Discard, number>>;
  seconds: number;
  interrupted: boolean;
  coverage: { reached: string[]; unreached: string[]; pairs: number };
  runtimes: (RunCounts & { id: string; version: string; findings: Finding[]; unconfirmed: string[] })[];
  /** The files of the programs on which the model itself broke. */
  modelFaults: string[];
}

/** The files of specs/ whose clauses a host's programs can reach. */
const SOURCES: Readonly<Record<Host, RegExp>> = {
  ecmascript: /^ecmascript\//,
  web: /^(ecmascript|html|dom|webidl)\//,
  window: /^(ecmascript|html|dom|webidl|idle|scheduling)\//,
  worker: /^(ecmascript|html|dom|webidl|scheduling)\//,
  node: /^(ecmascript|node)\//,
  libuv: /^libuv\//,
};

export function summarizeCoverage(
  coverage: Coverage,
  host: Host,
  clauses: readonly Clause[],
): HuntResult['coverage'] {
  const modelled = modelledClauses(clauses.map(({ id }) => id));
  return {
    reached: [...coverage.clauses.keys()].sort(),
    unreached: [...modelled].filter((id) => SOURCES[host].test(id) && !coverage.clauses.has(id)).sort(),
    pairs: coverage.pairs,
  };
}
