export interface Limits {
  /** Steps of the engine and the host in one schedule. */
  steps: number;
  /** Schedules run, whether to their end or not. */
  schedules: number;
  /** Labels logged in one schedule. */
  labels: number;
  /** Nested calls. */
  depth: number;
  /** Megabytes of strings and buffers in one schedule, and again of the orders and states that are kept. */
  memory: number;
  /** Seconds of searching. */
  seconds: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  steps: 500_000,
  schedules: 20_000,
  labels: 2_000,
  depth: 200,
  memory: 128,
  seconds: 60,
};

export const MEGABYTE = 2 ** 20;

const EXCESS: Record<LimitName, (limit: number) => string> = {
  steps: (limit) => `a schedule has not ended after ${limit} steps, so the program may never end`,
  schedules: (limit) => `the program has more than ${limit} schedules`,
  labels: (limit) => `a schedule logs more than ${limit} labels, so the program may never end`,
  depth: (limit) => `calls nest too deeply (the limit is ${limit})`,
  memory: (limit) => `the search needs more than ${limit} MB`,
  seconds: (limit) => `the search has not ended after ${limit} s`,
};

export function describeExcess(limit: LimitName, limits: Limits): string {
  return EXCESS[limit](limits[limit]);
}
