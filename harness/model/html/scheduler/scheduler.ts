import { attempt, type Deferred, type Guest, type GuestFunction, newPromise } from '../../bridge.js';
import { AbortSignal } from '../events/abort.js';
import type { GlobalScope } from '../global-scope.js';
import { removeFrom } from '../loop/event-loop.js';
import { newTask } from '../loop/tasks.js';
import { forgetTimeout, runStepsAfterATimeout } from '../loop/timeouts.js';
import { invokeACallbackFunction } from '../webidl/callbacks.js';
import { optional, toCallback, toDictionary, toEnforcedRange } from '../webidl/conversions.js';
import { Interface } from '../webidl/interface.js';
import {
  type PrioritySource,
  queueASchedulerTask,
  type SchedulerTask,
  type SchedulingState,
} from './queues.js';
import { PrioritySignal, toPriority } from './task-signal.js';

const DEFAULT_PRIORITY: PrioritySource = { priority: 'user-visible' };

/** https://wicg.github.io/scheduling-apis/#sec-scheduler */
export const Scheduler = new Interface<{ global: GlobalScope }>('Scheduler', () => ({
  methods: {
    postTask({ global }, callback, options) {
      const result = newPromise();
      // A method that returns a promise rejects it instead of throwing.
      const failure = attempt(() => scheduleAPostTaskTask(global, result, toCallback(callback), options));
      if (failure) result.reject(failure.value);
      return result.promise;
    },
    yield({ global }) {
      const result = newPromise();
      scheduleAYieldContinuation(global, result);
      return result.promise;
    },
  },
  unmodelled: ['wait'],
}));

/** https://wicg.github.io/scheduling-apis/#schedule-a-posttask-task */
function scheduleAPostTaskTask(
  global: GlobalScope,
  result: Deferred,
  callback: GuestFunction,
  options: Guest,
): void {
  const { loop, run } = global;
  const member = toDictionary(options);
  const delay = optional(member('delay'), toEnforcedRange) ?? 0;
  const fixed = optional(member('priority'), (value) => ({ priority: toPriority(value) }));
  const signal = optional(member('signal'), (value) => AbortSignal.convert(global, value));
  const prioritySource = fixed ?? (signal instanceof PrioritySignal ? signal : DEFAULT_PRIORITY);
  const state = { global, abortSource: signal, prioritySource };
  run.reach('scheduling/post-task');
  const task = createATaskHandle(state, result, false, () => {
    loop.continuationState = state;
    const failure = attempt(() => result.resolve(invokeACallbackFunction(global, callback, [])));
    if (failure) result.reject(failure.value);
    loop.continuationState = undefined;
  });
  if (!task) return;
  if (delay === 0) return queueASchedulerTask(task);
  run.reach('scheduling/delay');
  runStepsAfterATimeout(global, {
    orderingIdentifier: 'scheduler-postTask',
    milliseconds: delay,
    caller: 'postTask',
    task,
  });
}

/** https://wicg.github.io/scheduling-apis/#schedule-a-yield-continuation */
function scheduleAYieldContinuation(global: GlobalScope, result: Deferred): void {
  const { loop, run } = global;
  const inheritedState = loop.continuationState?.global === global ? loop.continuationState : undefined;
  run.reach('scheduling/yield-continuation');
  run.reach('scheduling/yield-inherits');
  if (inheritedState?.idle) run.reach('scheduling/yield-in-idle-callback');
  const state = inheritedState ?? { global, prioritySource: DEFAULT_PRIORITY };
  const task = createATaskHandle(state, result, true, () => result.resolve());
  if (task) queueASchedulerTask(task);
}

/**
 * https://wicg.github.io/scheduling-apis/#create-a-task-handle
 * Makes the task and ties it to its signal. There is no task if that is already aborted.
 */
function createATaskHandle(
  { global, abortSource: signal, prioritySource }: SchedulingState,
  result: Deferred,
  isContinuation: boolean,
  steps: () => void,
): SchedulerTask | undefined {
  const { loop, run, agent } = global;
  const text = agent.describe(`the ${prioritySource.priority} ${isContinuation ? 'continuation' : 'task'}`);
  const task: SchedulerTask = {
    ...newTask('posted task', global, text, () => {
      steps();
      signal?.abortAlgorithms.delete(abortSteps);
    }),
    prioritySource,
    isContinuation,
  };
  function abortSteps(): void {
    run.reach('scheduling/abort', `${text} is aborted`);
    result.reject(signal?.abortReason);
    removeFrom(loop.schedulerTasks, task);
    forgetTimeout(loop.timeouts.find((timeout) => timeout.task === task));
  }
  if (signal?.aborted) {
    abortSteps();
    return undefined;
  }
  signal?.abortAlgorithms.add(abortSteps);
  return task;
}
