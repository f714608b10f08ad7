// https://github.com/libuv/libuv/blob/v1.52.1/src/threadpool.c
import { Async, type WakeUp } from './async.js';
import type { Status } from './handle.js';
import { removeFrom } from './lists.js';
import type { Arrival, Loop, Part } from './loop.js';
import type { Snapshot } from './snapshot.js';

/** UV_THREADPOOL_SIZE, when it is not set. */
const THREADS = 4;

/** struct uv__work. */
export interface Work {
  /** Tells it from any other request of the run, whatever the schedule. */
  readonly key: string;
  readonly text: string;
  readonly cancellable?: boolean;
  done(cancelled: boolean): void;
}

export class ThreadPool implements Part {
  readonly #loop: Loop;
  readonly #async: Async;
  /** Oldest first, which is the order in which threads take them. */
  readonly #unfinished: Work[] = [];
  /** How many of those a thread is known to have taken. */
  #begun = 0;
  readonly #finished: { request: Work; cancelled: boolean }[] = [];

  /** uv_loop_init makes the pool's async handle, so it comes before any other. */
  constructor(wakeUp: WakeUp) {
    this.#loop = wakeUp.loop;
    this.#async = new Async(wakeUp, () => this.#workDone(), 'thread pool');
    this.#async.referenced = false;
    this.#loop.parts.push(this);
  }

  get waiting(): string[] {
    return [...this.#finished.map(({ request }) => request), ...this.#unfinished].map(({ text }) => text);
  }

  /** uv__work_submit. */
  submit(request: Work): void {
    this.#loop.run.reach('libuv/pool-any-order');
    this.#loop.activeRequests++;
    this.#unfinished.push(request);
  }

  /** uv__work_cancel. */
  cancel(request: Work): Status {
    const { run } = this.#loop;
    run.reach('libuv/pool-cancel');
    if (this.#unfinished.includes(request)) this.#loop.letHappen();
    const position = this.#unfinished.indexOf(request);
    if (position < this.#begun) return 'EBUSY';
    const [taken, left] = [`a thread has taken ${request.text}`, `no thread has taken ${request.text} yet`];
    if (position < THREADS && run.either(taken, left)) {
      this.#begun = position + 1;
      return 'EBUSY';
    }
    this.#report(request, true);
    return 0;
  }

  /** What each worker does next. A request needs a free thread, and is taken only after all older ones. */
  arrivals(): Arrival[] {
    return this.#unfinished.slice(0, THREADS).map((request, position) => ({
      text: `${request.text} finishes`,
      happen: () => {
        this.#begun = Math.max(this.#begun - 1, position);
        this.#report(request, false);
      },
    }));
  }

  snapshot(into: Snapshot): void {
    const keys = this.#unfinished.map(({ key }) => key);
    // Among those that have a thread each, only cancelling could tell the order.
    if (this.#unfinished.some(({ cancellable }) => cancellable)) into.add(this.#begun, ...keys);
    else into.add(...keys.slice(0, THREADS).sort(), ...keys.slice(THREADS));
    into.add(...this.#finished.flatMap(({ request, cancelled }) => [request.key, cancelled]));
  }

  #report(request: Work, cancelled: boolean): void {
    removeFrom(this.#unfinished, request);
    this.#finished.push({ request, cancelled });
    this.#async.send();
  }

  /** uv__work_done. */
  #workDone(): void {
    // A thread that finishes between the loop's waking and this point signals again, for a batch that is gone.
    const handles = [...this.#loop.handles];
    const wokenByAnother =
      this.#finished.length > 1 || handles.some((other) => other instanceof Async && other.pending);
    if (wokenByAnother && this.#finished.some(({ cancelled }) => !cancelled))
      this.#loop.mayWakeForNothing = true;
    for (const { request, cancelled } of this.#finished.splice(0)) {
      this.#loop.activeRequests--;
      this.#loop.run.reach('libuv/pool-calls-back-in-poll', `${request.text} calls back`);
      request.done(cancelled);
    }
  }
}
