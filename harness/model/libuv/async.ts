// https://github.com/libuv/libuv/blob/v1.52.1/src/unix/async.c
import { Handle } from './handle.js';
import { type Descriptor, IoWatcher, POLLIN } from './io.js';
import { draining, removeFrom } from './lists.js';
import type { Loop, Part } from './loop.js';
import type { Snapshot } from './snapshot.js';

/** The one descriptor through which all the async handles of a loop wake it. */
export class WakeUp implements Descriptor, Part {
  readonly text = 'the wake-up of the async handles';
  readonly sharedWithThreads = true;
  signalled = false;

  constructor(readonly loop: Loop) {
    new IoWatcher(loop, this).start(POLLIN);
    loop.parts.push(this);
  }

  readiness(): number {
    return this.signalled ? POLLIN : 0;
  }

  /** uv__async_io. */
  onEvents(): void {
    const { run, asyncHandles } = this.loop;
    this.signalled = false;
    const batch = asyncHandles.splice(0);
    for (const handle of batch) handle.queue = batch;
    for (const handle of draining(batch)) {
      handle.queue = asyncHandles;
      asyncHandles.push(handle);
      if (!handle.takePending()) continue;
      run.reach('libuv/async-creation-order');
      run.reach('libuv/async-wakes-poll', `${handle.text} has woken the loop`);
      handle.callback();
    }
  }

  snapshot(into: Snapshot): void {
    into.add(this.signalled);
  }
}

export class Async extends Handle {
  /** The loop's list, or the part of it that this wake-up has yet to visit. */
  queue: Async[];
  pending = false;

  /** uv_async_init. */
  constructor(
    readonly wakeUp: WakeUp,
    readonly callback: () => void,
    what = 'async handle',
  ) {
    super(wakeUp.loop, what);
    this.queue = this.loop.asyncHandles;
    this.queue.push(this);
    this.active = true;
  }

  /** uv_async_send. */
  send(): void {
    this.loop.run.reach('libuv/async-coalesces');
    if (this.pending) return;
    this.pending = true;
    this.wakeUp.signalled = true;
  }

  takePending(): boolean {
    const { pending } = this;
    this.pending = false;
    return pending;
  }

  /** uv__async_close. */
  stop(): void {
    removeFrom(this.queue, this);
    this.active = false;
  }

  override snapshot(into: Snapshot): void {
    super.snapshot(into);
    into.add(this.pending);
  }
}
