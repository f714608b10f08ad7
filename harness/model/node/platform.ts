// https://github.com/nodejs/node/blob/v26.15.1/src/node_platform.cc
import { Async } from '../libuv/async.js';
import type { Arrival, Part } from '../libuv/loop.js';
import { closeScope } from './callback-scope.js';
import type { Environment } from './environment.js';

/**
 * V8's collector and compilers post tasks at moments of their own. Each wakes the poll, and runs in a callback scope.
 * That shows only when an unreferenced immediate waits, or a throw has left ticks or microtasks queued, so only then
 * is a task a choice.
 */
export class PlatformTasks extends Async implements Part {
  readonly #env: Environment;

  constructor(env: Environment) {
    super(env.wakeUp, () => closeScope(env), "task of V8's own");
    this.#env = env;
    this.referenced = false;
  }

  arrivals(): Arrival[] {
    const { immediates, queues } = this.#env;
    const { waiting } = immediates;
    const wouldShow =
      !queues.isEmpty || (waiting.length > 0 && !waiting.some(({ referenced }) => referenced));
    return wouldShow && !this.pending ? [{ text: POSTED, optional: true, happen: () => this.send() }] : [];
  }

  /** A callback of the thread pool, whose handle comes first, may just have thrown. */
  override takePending(): boolean {
    const { run, queues } = this.#env;
    return super.takePending() || (!queues.isEmpty && !run.either('V8 has posted no task', POSTED));
  }
}

const POSTED = 'V8 posts a task of its own, such as a step of garbage collection';
