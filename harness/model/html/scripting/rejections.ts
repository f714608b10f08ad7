import { type GuestPromise, inspectPromise } from '../../bridge.js';
import { fireAnEvent } from '../events/dispatch.js';
import { PromiseRejectionEvent } from '../events/event-kinds.js';
import type { GlobalScope } from '../global-scope.js';
import { queueAGlobalTask } from '../loop/tasks.js';
import { describeException } from '../webidl/dom-exception.js';

/** https://html.spec.whatwg.org/multipage/webappapis.html#the-hostpromiserejectiontracker-implementation */
export function hostPromiseRejectionTracker(
  global: GlobalScope,
  promise: GuestPromise,
  operation: 'reject' | 'handle',
): void {
  if (operation === 'reject') {
    global.aboutToBeNotified.add(promise);
    return;
  }
  global.run.reach('html/rejection-handled-in-time');
  if (global.aboutToBeNotified.delete(promise)) return;
  global.run.reach('html/rejection-handled-late');
  if (!global.outstandingRejections.delete(promise)) return;
  queueAGlobalTask('DOM manipulation', global, global.agent.describe('the rejectionhandled event'), () => {
    const reason = inspectPromise(promise).result;
    fireAnEvent('rejectionhandled', global.target, PromiseRejectionEvent, { promise, reason });
  });
}

/** https://html.spec.whatwg.org/multipage/webappapis.html#notify-about-rejected-promises */
export function notifyAboutRejectedPromises(global: GlobalScope): void {
  if (global.aboutToBeNotified.size === 0) return;
  const list = [...global.aboutToBeNotified];
  global.aboutToBeNotified.clear();
  global.run.reach('html/rejection-notify');
  queueAGlobalTask('DOM manipulation', global, 'the unhandledrejection task', () => {
    for (const promise of list) {
      const { handled, result: reason } = inspectPromise(promise);
      if (handled) continue;
      const init = { cancelable: true, promise, reason };
      const notCanceled = fireAnEvent('unhandledrejection', global.target, PromiseRejectionEvent, init);
      // A rejection in a worker of the program's own making never reaches the case's global.
      if (notCanceled && !global.propagateError)
        global.agent.uncaught ??= `unhandled rejection: ${describeException(global, reason)}`;
      if (!inspectPromise(promise).handled) global.outstandingRejections.add(promise);
    }
  });
}
