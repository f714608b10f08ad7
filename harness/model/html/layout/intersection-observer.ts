import { type GuestFunction, objectOf, outside } from '../../bridge.js';
import type { DomElement } from '../dom/node.js';
import { Element } from '../elements/element.js';
import type { GlobalScope } from '../global-scope.js';
import { queueAGlobalTask } from '../loop/tasks.js';
import { invokeAndReport } from '../webidl/callbacks.js';
import { toCallback } from '../webidl/conversions.js';
import { Interface } from '../webidl/interface.js';
import {
  type Entry,
  ENTRY_MEMBERS,
  markReported,
  newEntries,
  newObservation,
  type Observation,
  unreported,
} from './observations.js';

export interface IntersectionObserverState {
  readonly callback: GuestFunction;
  readonly observations: Map<DomElement, Observation>;
  readonly queuedEntries: Observation[];
}

/** https://w3c.github.io/IntersectionObserver/#intersection-observer-interface */
export const IntersectionObserver = new Interface<IntersectionObserverState>(
  'IntersectionObserver',
  (global) => ({
    construct(callback, options) {
      const observer = { callback: toCallback(callback), observations: new Map(), queuedEntries: [] };
      if (options !== undefined) outside('the options of an intersection observer');
      global.loop.layout.intersectionObservers.push(observer);
      return observer;
    },
    methods: {
      observe({ observations }, value) {
        const target = Element.convert(global, value);
        if (!observations.has(target))
          observations.set(target, newObservation(target, 'the intersection observation'));
      },
      unobserve: ({ observations }, target) => void observations.delete(Element.convert(global, target)),
      disconnect: ({ observations }) => observations.clear(),
      takeRecords: ({ queuedEntries }) =>
        newEntries(global, IntersectionObserverEntry, queuedEntries.splice(0)),
    },
    unmodelled: ['root', 'rootMargin', 'scrollMargin', 'thresholds', 'delay', 'trackVisibility'],
  }),
);

/** https://w3c.github.io/IntersectionObserver/#intersection-observer-entry */
const IntersectionObserverEntry = new Interface<Entry>('IntersectionObserverEntry', () => ENTRY_MEMBERS);

/** https://w3c.github.io/IntersectionObserver/#update-intersection-observations-algo */
export function runTheUpdateIntersectionObservationsSteps(global: GlobalScope): void {
  for (const { observations, queuedEntries } of global.loop.layout.intersectionObservers) {
    for (const observation of unreported(observations.values())) {
      if (!observation.target.connected) outside('the intersection of an element that is in no document');
      markReported(observation);
      queuedEntries.push(observation);
      queueAnIntersectionObserverTask(global);
    }
  }
}

/** https://w3c.github.io/IntersectionObserver/#queue-intersection-observer-task */
function queueAnIntersectionObserverTask(global: GlobalScope): void {
  const { layout } = global.loop;
  global.run.reach('intersection-observer/task');
  if (layout.intersectionTaskQueued) return;
  layout.intersectionTaskQueued = true;
  queueAGlobalTask('IntersectionObserver', global, "the intersection observers' task", () =>
    notifyIntersectionObservers(global),
  );
}

/**
 * https://w3c.github.io/IntersectionObserver/#notify-intersection-observers-algo
 * The spec gives its list of observers no order.
 */
function notifyIntersectionObservers(global: GlobalScope): void {
  const { layout } = global.loop;
  layout.intersectionTaskQueued = false;
  for (;;) {
    const notifyList = layout.intersectionObservers.filter(({ queuedEntries }) => queuedEntries.length > 0);
    if (notifyList.length === 0) return;
    const observer = global.run.choose(
      notifyList,
      ({ queuedEntries }) => `${queuedEntries[0]?.text} is reported next`,
    );
    const entries = newEntries(global, IntersectionObserverEntry, observer.queuedEntries.splice(0));
    invokeAndReport(global, observer.callback, [entries, objectOf(observer)], objectOf(observer));
  }
}
