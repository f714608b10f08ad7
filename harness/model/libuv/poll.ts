import type { Time } from '../bridge.js';
import { type IoWatcher, POLLERR, POLLHUP } from './io.js';
import { removeFrom } from './lists.js';
import type { Loop } from './loop.js';
import { nextTimer } from './timer.js';

/** How long a poll may block: not at all, without limit, or until a time, which may have passed. */
export type PollTimeout = 0 | -1 | Time;

/**
 * uv__backend_timeout.
 * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/core.c
 */
export function backendTimeout(loop: Loop): PollTimeout {
  const { run, stopFlag, hasWork, pendingQueue, watchers, closingHandles } = loop;
  const [pending, idle, closing] = [
    pendingQueue.length > 0,
    watchers.idle.length > 0,
    closingHandles.length > 0,
  ];
  if (stopFlag) run.reach('libuv/timeout-zero-when-stopping');
  if (!hasWork) run.reach('libuv/timeout-zero-without-work');
  if (pending) run.reach('libuv/timeout-zero-with-pending');
  if (idle) run.reach('libuv/timeout-zero-with-idle');
  if (closing) run.reach('libuv/timeout-zero-when-closing');
  if (stopFlag || !hasWork || pending || idle || closing) return 0;
  run.reach('libuv/timeout-nearest-timer');
  return nextTimer(loop)?.due ?? -1;
}

export function readyWatchers(loop: Loop): IoWatcher[] {
  return [...loop.ioWatchers].filter(({ events }) => events !== 0);
}

/**
 * uv__io_poll.
 * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/linux.c
 */
export function ioPoll(loop: Loop, mayBlock: boolean): void {
  const { run } = loop;
  run.phase = 'poll';
  const timeout = mayBlock ? backendTimeout(loop) : 0;
  for (const watcher of loop.watcherQueue) watcher.registered = watcher.wanted;
  loop.watcherQueue.clear();
  loop.time = epollWait(loop, timeout);
  run.reach('libuv/time-updates');

  const reported = new Map(readyWatchers(loop).map((watcher) => [watcher, watcher.events]));
  const waiting = [...reported.keys()].filter(({ descriptor }) => !descriptor.runsLast);
  for (let first = true; waiting.length > 0; first = false) {
    if (waiting.length > 1) run.reach('libuv/poll-any-order');
    const watcher = run.choose(waiting, ({ descriptor }) => `the kernel reports ${descriptor.text} next`);
    removeFrom(waiting, watcher);
    if (!first && watcher.descriptor.sharedWithThreads) loop.letHappen();
    dispatch(watcher, reported.get(watcher) ?? 0);
  }
  for (const [watcher, events] of reported) if (watcher.descriptor.runsLast) dispatch(watcher, events);
}

/** Returns the time of waking. */
function epollWait(loop: Loop, timeout: PollTimeout): Time {
  const { run } = loop;
  const waiting = timeout !== 0 && readyWatchers(loop).length === 0 && !wakesForNothing(loop);
  loop.mayWakeForNothing = false;
  const woken = loop.letHappen({ waiting, stuck: waiting && timeout === -1 });
  loop.hasSlept = waiting && !woken;
  if (timeout === 0 || !waiting) return run.clock.read('the poll');
  if (woken) return run.clock.idle('the poll');
  if (timeout === -1) {
    const holder = [...loop.handles].find(({ active, referenced }) => active && referenced);
    return run.block(`${holder?.text ?? 'a request'} keeps the loop alive, and nothing can wake it`);
  }
  run.reach('libuv/timeout-nearest-timer', 'the poll blocks until the nearest timer is due');
  return run.clock.sleepUntil(timeout, 'the poll');
}

/** It is a choice only when the extra iteration could show. */
function wakesForNothing({ run, mayWakeForNothing, onlyPolls }: Loop): boolean {
  return (
    mayWakeForNothing &&
    !onlyPolls &&
    !run.either('the poll blocks', "a pool thread's late signal ends the poll at once")
  );
}

/** An earlier callback of the same poll may have stopped the watcher. */
function dispatch(watcher: IoWatcher, reported: number): void {
  const events = watcher.mask(reported);
  const onlyTrouble = events === POLLERR || events === POLLHUP;
  if (events !== 0) watcher.descriptor.onEvents(onlyTrouble ? events | watcher.wanted : events);
}
