import type { Guest } from '../../bridge.js';
import { fireAnEvent } from '../events/dispatch.js';
import { ErrorEvent } from '../events/event-kinds.js';
import type { GlobalScope } from '../global-scope.js';
import { describeException } from '../webidl/dom-exception.js';

/** https://html.spec.whatwg.org/multipage/webappapis.html#report-an-exception */
export function reportAnException(global: GlobalScope, exception: Guest): void {
  reportErrorInformation(global, exception, describeException(global, exception));
}

/** The same steps, for an error whose value may have been left behind in a worker. */
export function reportErrorInformation(global: GlobalScope, error: Guest, description: string): void {
  const { run, agent } = global;
  let notHandled = true;
  if (global.inErrorReportingMode) {
    run.reach('html/error-reporting-mode');
    // Nothing can cancel this one. A browser only prints it, but to a server runtime it is uncaught like any other.
    if (run.source.host === 'web') agent.uncaught ??= `uncaught ${description}`;
  } else {
    run.reach('html/report-exception', `${description} is reported`);
    global.inErrorReportingMode = true;
    notHandled = fireAnEvent('error', global.target, ErrorEvent, { cancelable: true, error });
    global.inErrorReportingMode = false;
    if (notHandled && !global.propagateError) agent.uncaught ??= `uncaught ${description}`;
  }
  if (notHandled) global.propagateError?.(description);
}
