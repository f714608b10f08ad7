import {
  type CommonSyntax,
  globalsProbe,
  isCommonSyntax,
  readMissing,
  SYNTAX_PROBE_LABEL,
  syntaxProbe,
} from '../compile/probes.js';
import type { Program } from '../compile/program.js';
import type { Runtime } from '../runtimes/runtime.js';
import { HARNESS_FEATURES, isFeature, type Feature, type HarnessFeature } from '../suite/feature.js';
import type { Host } from '../suite/host.js';
import { InputError } from '../suite/problem.js';
import { observe, type Observation } from './watch.js';

const PROBE_TIME_LIMIT = 30_000;

/** An `OpenRuntime` will do. */
export interface Probed {
  record: { id: string };
  runtime: Pick<Runtime, 'run' | 'lacks' | 'provides'>;
}

const isHarnessFeature = (feature: Feature): feature is HarnessFeature =>
  (HARNESS_FEATURES as readonly string[]).includes(feature);

/** What a runtime lacks on one host. Each need is probed once, when it is first asked for. */
export class Support {
  /** Need → why it is not met, or undefined if it is. */
  readonly #answers = new Map<string, Promise<string | undefined>>();
  #speaks: Promise<unknown> | undefined;

  constructor(
    private readonly opened: Probed,
    private readonly host: Host,
    private readonly signal?: AbortSignal,
  ) {}

  /**
   * Probes the globals that all these programs need, in one run. The first probe also shows that the
   * runtime starts and that its labels arrive.
   */
  prepare(programs: readonly Program[]): void {
    const all = new Set(programs.flatMap(({ needs }) => needs));
    const needs = [...all].filter((need) => !isFeature(need) && !this.#answers.has(need));
    if (needs.length === 0 && this.#speaks) return;
    const syntax = [...all].filter(isCommonSyntax).filter((need) => !this.#answers.has(need));
    const missing = this.#missingAmong(
      needs,
      syntax.filter((need) => !this.opened.runtime.lacks?.[need]),
    );
    this.#speaks ??= missing;
    for (const need of needs) {
      const answer = missing.then((names) => (names.includes(need) ? `${need} is missing` : undefined));
      // Whoever asks gets the failure; until then it must not count as unhandled.
      answer.catch(() => {});
      this.#answers.set(need, answer);
    }
  }

  /**
   * Why the runtime cannot run a program, if it cannot.
   * @throws InputError when the runtime cannot run anything.
   */
  async whyNot(program: Program): Promise<string | undefined> {
    this.prepare([program]);
    await this.#speaks;
    for (const need of program.needs) {
      if (isFeature(need) && !this.#answers.has(need)) this.#answers.set(need, this.#whyNotFeature(need));
      const reason = await this.#answers.get(need);
      if (reason !== undefined) return reason;
    }
    return undefined;
  }

  #probe(program: Program): Promise<Observation> {
    const options = { timeout: PROBE_TIME_LIMIT, mayEnd: (log: readonly string[]) => log.length > 0 };
    return observe(this.opened.runtime, program, { ...options, signal: this.signal });
  }

  /** Common syntax rides along, which saves a run for each feature. If it fails, each is probed alone later. */
  async #missingAmong(needs: readonly string[], syntax: readonly CommonSyntax[]): Promise<string[]> {
    const { log, ending, limit } = await this.#probe(globalsProbe(this.host, needs, syntax));
    const missing = readMissing(log[0]);
    if (!missing && syntax.length > 0) return this.#missingAmong(needs, []);
    for (const feature of syntax) this.#answers.set(feature, Promise.resolve(undefined));
    if (missing || limit === 'interrupt' || log.length > 0) return missing ?? [];
    const detail =
      'message' in ending ? ending.message : 'reason' in ending ? ending.reason : 'no label came';
    throw new InputError({
      cause: `${this.opened.record.id} cannot run a trivial program on host ${this.host}: ${detail}`,
      hint: 'check that it runs a JavaScript file by hand, and that print or console.log reaches standard output',
    });
  }

  async #whyNotFeature(feature: Feature): Promise<string | undefined> {
    const { lacks, provides } = this.opened.runtime;
    if (lacks?.[feature]) return `${feature}: ${lacks[feature]}`;
    if (isHarnessFeature(feature))
      return provides?.includes(feature) ? undefined : `${feature} is not offered here`;
    const { log } = await this.#probe(syntaxProbe(this.host, feature));
    return log.includes(SYNTAX_PROBE_LABEL) ? undefined : `the syntax ${feature} is missing`;
  }
}
