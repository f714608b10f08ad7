import type { Program } from '../compile/program.js';
import type { Ending, Runtime, Watch } from '../runtimes/runtime.js';
import type { Order } from '../suite/expectation.js';

export const LOG_LIMITS = { labels: 10_000, characters: 1_000_000 } as const;

/** How long a runtime may take to get a program started. It is not charged to the case. */
const START_LIMIT = 120_000;

export interface Observation {
  log: Order;
  ending: Ending;
  /** Why the run was stopped, if it was. */
  limit?: 'time' | 'log' | 'start' | 'interrupt';
}

export interface WatchOptions {
  timeout: number;
  /** Whether a case on an HTML host may end at this log. */
  mayEnd: (log: Order) => boolean;
  signal?: AbortSignal | undefined;
}

/** Runs a program once, within the limits on time and on the log. */
export async function observe(
  runtime: Pick<Runtime, 'run'>,
  program: Program,
  options: WatchOptions,
): Promise<Observation> {
  if (options.signal?.aborted) return { log: [], ending: { kind: 'stopped' }, limit: 'interrupt' };
  const controller = new AbortController();
  const log: string[] = [];
  let characters = 0;
  let limit: Observation['limit'];
  const stop = (reason: Observation['limit']) => {
    limit ??= reason;
    controller.abort();
  };
  const interrupt = () => stop('interrupt');
  let timer = setTimeout(stop, START_LIMIT, 'start');

  const watch: Watch = {
    signal: controller.signal,
    started() {
      clearTimeout(timer);
      timer = setTimeout(stop, options.timeout, 'time');
    },
    label(text) {
      characters += text.length;
      if (log.length < LOG_LIMITS.labels && characters <= LOG_LIMITS.characters) log.push(text);
      else stop('log');
    },
    mayEnd: () => options.mayEnd(log),
  };

  options.signal?.addEventListener('abort', interrupt);
  try {
    const ending = await runtime.run(program, watch);
    // A log that was cut off is no full account, however the run went on to end.
    if (limit === 'log' || limit === 'interrupt') return { log, ending: { kind: 'stopped' }, limit };
    return ending.kind === 'stopped' ? { log, ending, limit: limit ?? 'log' } : { log, ending };
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', interrupt);
  }
}
