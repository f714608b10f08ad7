import { type Guest, objectOf, throwError, toText } from '../../bridge.js';
import { AbortController, AbortSignal, toSignals } from '../events/abort.js';
import { fireAnEvent } from '../events/dispatch.js';
import { TaskPriorityChangeEvent } from '../events/event-kinds.js';
import { eventHandlerAttributes } from '../events/handlers.js';
import { createADependentAbortSignal, Signal } from '../events/signal.js';
import type { GlobalScope } from '../global-scope.js';
import { optional, toDictionary } from '../webidl/conversions.js';
import { throwDOMException } from '../webidl/dom-exception.js';
import { Interface } from '../webidl/interface.js';
import { PRIORITIES, type Priority } from './queues.js';

export class PrioritySignal extends Signal {
  priority: Priority = 'user-visible';
  priorityChanging = false;
  /** The signal of the controller that sets this one's priority: itself, another, or none if that is fixed. */
  controlledBy: PrioritySignal | undefined = this;
  readonly priorityDependents: PrioritySignal[] = [];

  get canChange(): boolean {
    return this.controlledBy !== undefined;
  }
}

/** https://wicg.github.io/scheduling-apis/#enumdef-taskpriority */
export function toPriority(value: Guest): Priority {
  const text = toText(value);
  return (
    PRIORITIES.find((known) => known === text) ?? throwError('TypeError', `${text} is not a task priority`)
  );
}

const handlers = eventHandlerAttributes('prioritychange');

/** https://wicg.github.io/scheduling-apis/#sec-task-signal */
export const TaskSignal: Interface<PrioritySignal> = new Interface<PrioritySignal>(
  'TaskSignal',
  (global) => ({
    parent: AbortSignal.in(global),
    getters: { ...handlers.getters, priority: (signal) => signal.priority },
    setters: handlers.setters,
    statics: {
      any: (signals, init) => objectOf(createADependentTaskSignal(global, toSignals(global, signals), init)),
    },
  }),
);

/** https://wicg.github.io/scheduling-apis/#sec-task-controller */
export const TaskController = new Interface<{ signal: PrioritySignal }>('TaskController', (global) => ({
  parent: AbortController.in(global),
  construct(init) {
    const signal = TaskSignal.create(global, new PrioritySignal(global));
    signal.priority = optional(toDictionary(init)('priority'), toPriority) ?? signal.priority;
    return { signal };
  },
  methods: { setPriority: ({ signal }, priority) => signalPriorityChange(signal, toPriority(priority)) },
}));

/** https://wicg.github.io/scheduling-apis/#create-a-dependent-task-signal */
function createADependentTaskSignal(global: GlobalScope, signals: Signal[], init: Guest): PrioritySignal {
  const given = toDictionary(init)('priority');
  const source = TaskSignal.stateOf(global, given);
  const priority = source?.priority ?? optional(given, toPriority) ?? 'user-visible';
  const resultSignal = createADependentAbortSignal(
    signals,
    TaskSignal.create(global, new PrioritySignal(global)),
  );
  resultSignal.priority = priority;
  resultSignal.controlledBy = source?.controlledBy;
  resultSignal.controlledBy?.priorityDependents.push(resultSignal);
  return resultSignal;
}

/** https://wicg.github.io/scheduling-apis/#tasksignal-signal-priority-change */
function signalPriorityChange(signal: PrioritySignal, priority: Priority): void {
  const { global, priority: previousPriority } = signal;
  global.run.reach('scheduling/priority-change');
  if (signal.priorityChanging) throwDOMException(global, 'NotAllowedError');
  if (priority === previousPriority) return;
  signal.priorityChanging = true;
  signal.priority = priority;
  fireAnEvent('prioritychange', signal, TaskPriorityChangeEvent, { previousPriority });
  for (const dependent of signal.priorityDependents) signalPriorityChange(dependent, priority);
  signal.priorityChanging = false;
}
