// All scheduler task queues are one list, in enqueue order. The spec notes that this is equivalent.
import type { Signal } from '../events/signal.js';
import type { GlobalScope } from '../global-scope.js';
import type { EventLoop } from '../loop/event-loop.js';
import { isRunnable, type QueuedTask, type Turn, turnFor } from '../loop/tasks.js';
import { completeTimeout, type Timeout, unblocked, waitsFor } from '../loop/timeouts.js';

/** Lowest first. */
export const PRIORITIES = ['background', 'user-visible', 'user-blocking'] as const;

export type Priority = (typeof PRIORITIES)[number];

/** A TaskSignal, or a fixed priority. */
export interface PrioritySource {
  readonly priority: Priority;
  readonly canChange?: boolean;
}

/** https://wicg.github.io/scheduling-apis/#scheduling-state */
export interface SchedulingState {
  /** Whose scheduler it is the state of. */
  readonly global: GlobalScope;
  readonly abortSource?: Signal | undefined;
  readonly prioritySource: PrioritySource;
  /** Whether it is that of an idle callback. */
  readonly idle?: boolean;
}

/** https://wicg.github.io/scheduling-apis/#scheduler-task */
export interface SchedulerTask extends QueuedTask {
  readonly prioritySource: PrioritySource;
  readonly isContinuation: boolean;
}

interface Delayed extends Timeout {
  readonly task: SchedulerTask;
}

/** https://wicg.github.io/scheduling-apis/#scheduler-task-queue-effective-priority */
function effectivePriority({ prioritySource, isContinuation }: SchedulerTask): number {
  return 2 * PRIORITIES.indexOf(prioritySource.priority) + Number(isContinuation);
}

/** https://wicg.github.io/scheduling-apis/#queue-a-scheduler-task */
export function queueASchedulerTask(task: SchedulerTask): void {
  const { loop, run } = task.global;
  // A delay can end at any moment, and its task is then the older of the two.
  while (delayedTasks(loop).some((delayed) => mayTie(delayed.task, task))) {
    const ending = run.choose([undefined, ...unblocked(delayedTasks(loop))], (delayed) =>
      delayed
        ? `${delayed.text} is queued before ${task.text}`
        : `${task.text} is queued before a delay ends`,
    );
    if (!ending) break;
    endDelay(loop, ending);
  }
  loop.schedulerTasks.push(task);
  run.step(`${task.text} is queued`);
}

/** Whether the enqueue order may come to decide between the two. */
function mayTie(a: SchedulerTask, b: SchedulerTask): boolean {
  const mayChange = a.prioritySource.canChange || b.prioritySource.canChange;
  return mayChange ? a.isContinuation === b.isContinuation : effectivePriority(a) === effectivePriority(b);
}

function delayedTasks(loop: EventLoop): Delayed[] {
  return loop.timeouts
    .filter((timeout): timeout is Delayed => timeout.task.source === 'posted task')
    .filter(isRunnable);
}

/** https://wicg.github.io/scheduling-apis/#schedule-a-posttask-task, the steps after its timeout */
function endDelay(loop: EventLoop, timeout: Delayed): void {
  completeTimeout(timeout);
  loop.schedulerTasks.push(timeout.task);
  loop.run.step(`${timeout.text} is queued`);
}

/** https://wicg.github.io/scheduling-apis/#select-the-next-scheduler-task-queue-from-all-schedulers */
function selectTheNextSchedulerTask({ schedulerTasks, run }: EventLoop): SchedulerTask | undefined {
  let next: SchedulerTask | undefined;
  for (const task of schedulerTasks.filter(isRunnable)) {
    run.reach('scheduling/priority-order');
    if (!next || effectivePriority(task) > effectivePriority(next)) next = task;
  }
  return next;
}

/** The task that is selected now, and each delayed one that would be if its delay ended. */
export function schedulerTurns(loop: EventLoop): Turn[] {
  const selected = selectTheNextSchedulerTask(loop);
  const delayed = delayedTasks(loop);
  const winners = delayed.filter((timeout) => {
    const older = delayed.filter((other) => waitsFor(timeout, other)).map(({ task }) => task);
    return [...older, ...(selected ? [selected] : [])].every((task) => outranks(timeout.task, task));
  });
  return [
    ...(selected ? [turnFor(selected, loop.schedulerTasks)] : []),
    ...winners.map((timeout) => delayedTurn(loop, timeout)),
  ];
}

function outranks(a: SchedulerTask, b: SchedulerTask): boolean {
  return effectivePriority(a) > effectivePriority(b);
}

function delayedTurn(loop: EventLoop, timeout: Delayed): Turn {
  const turn = turnFor(timeout.task, loop.schedulerTasks);
  const take = () => {
    // The delays that it waits for end first, and any lesser task's may end among them.
    while (delayedTasks(loop).some((other) => waitsFor(timeout, other))) {
      const lesser = unblocked(delayedTasks(loop)).filter((other) => outranks(timeout.task, other.task));
      endDelay(
        loop,
        loop.run.choose(lesser, ({ text }) => `the delay of ${text} ends`),
      );
    }
    endDelay(loop, timeout);
    turn.take();
  };
  return { ...turn, pending: timeout, awaits: true, take };
}
