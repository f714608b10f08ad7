// https://github.com/libuv/libuv/blob/v1.52.1/src/unix/loop-watcher.c
import { Handle } from './handle.js';
import { draining, removeFrom } from './lists.js';
import type { Loop } from './loop.js';

export type WatcherKind = 'idle' | 'prepare' | 'check';

/** An idle, prepare or check handle. */
export class LoopWatcher extends Handle {
  /** The loop's list of this kind, or the part of it that has yet to run in this phase. */
  queue: LoopWatcher[];
  callback: () => void = () => {};
  /** Whether calling back now would do nothing. Only a host's own handles can tell. */
  isInert: () => boolean = () => false;

  constructor(
    loop: Loop,
    readonly kind: WatcherKind,
  ) {
    super(loop, `${kind} handle`);
    this.queue = loop.watchers[kind];
  }

  /** uv_idle_start, uv_prepare_start and uv_check_start. */
  start(callback: () => void): void {
    if (this.active) return this.loop.run.reach('libuv/watcher-start-when-active');
    this.callback = callback;
    this.active = true;
    this.queue = this.loop.watchers[this.kind];
    this.queue.unshift(this);
  }

  /** uv_idle_stop, uv_prepare_stop and uv_check_stop. */
  stop(): void {
    this.active = false;
    removeFrom(this.queue, this);
  }
}

/** uv__run_idle, uv__run_prepare and uv__run_check. */
export function runWatchers({ run, watchers }: Loop, kind: WatcherKind): void {
  run.phase = kind;
  const batch = watchers[kind].splice(0);
  if (batch.length > 0) run.reach('libuv/watcher-batch');
  if (batch.length > 1) run.reach('libuv/watcher-newest-first');
  for (const watcher of batch) watcher.queue = batch;
  for (const watcher of draining(batch)) {
    watcher.queue = watchers[kind];
    watcher.queue.push(watcher);
    if (!watcher.isInert()) run.reach('libuv/watcher-every-iteration', `${watcher.text} calls back`);
    watcher.callback();
  }
}
