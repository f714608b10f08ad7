/**
 * Watches a case's global for uncaught exceptions and unhandled rejections that the case does not cancel.
 * It refers to nothing outside itself, since a worker is given its text.
 *
 * @param {typeof globalThis} global The case's global, before the case has run.
 * @param {boolean} rejections Whether an unhandled rejection counts.
 * @param {(message: string) => void} report
 * @returns {{ check: () => void, close: () => void }} `check` reports at once what is decided by now.
 */
export function watchFaults(global, rejections, report) {
  /**
   * @param {object} prototype
   * @param {string} name
   * @returns {(event: Event) => unknown}
   */
  const getter = (prototype, name) =>
    Function.prototype.call.bind(
      /** @type {() => unknown} */ (Object.getOwnPropertyDescriptor(prototype, name)?.get),
    );
  const targetOf = getter(Event.prototype, 'target');
  const phaseOf = getter(Event.prototype, 'eventPhase');
  const isCancelled = getter(Event.prototype, 'defaultPrevented');
  const isCancelable = getter(Event.prototype, 'cancelable');
  const messageOf = getter(ErrorEvent.prototype, 'message');
  const reasonOf = getter(PromiseRejectionEvent.prototype, 'reason');
  const toText = String;

  const { port1, port2 } = new MessageChannel();
  const checkAfterThisTask = port2.postMessage.bind(port2, 0);
  port1.onmessage = check;

  /**
   * A linked list, since the case may have patched arrays.
   * @typedef {{ event: Event, describe: () => string, next: Fault | undefined }} Fault
   * @type {Fault | undefined}
   */
  let newest;

  function check() {
    /** @type {Fault | undefined} */
    let oldest;
    let dispatching = false;
    for (let fault = newest; fault; fault = fault.next) {
      if (phaseOf(fault.event) !== 0) dispatching = true;
      else if (!isCancelled(fault.event)) oldest = fault;
    }
    if (oldest || !dispatching) newest = undefined;
    if (oldest) report(oldest.describe());
  }

  /** @param {Event} event */
  function isTheBrowsers(event) {
    if (event.isTrusted) return true;
    // WebKit, and Firefox in a worker, leave isTrusted false on a rejection event of their own.
    try {
      reasonOf(event);
      return isCancelable(event);
    } catch {
      return false;
    }
  }

  /**
   * The first capturing listener sees every event, whatever the case's own listeners do. Whether one of
   * them cancels it is known only after the dispatch.
   * @param {string} type
   * @param {(event: Event) => string} describe
   */
  function listen(type, describe) {
    /** @param {Event} event */
    function note(event) {
      if (targetOf(event) !== global || !isTheBrowsers(event)) return;
      newest = { event, describe: () => describe(event), next: newest };
      checkAfterThisTask();
    }
    global.addEventListener(type, note, true);
  }

  listen('error', (event) => toText(messageOf(event)));
  if (rejections) {
    listen('unhandledrejection', (event) => {
      try {
        return `Unhandled rejection: ${toText(reasonOf(event))}`;
      } catch {
        return 'Unhandled rejection, with a reason that cannot be shown as text';
      }
    });
  }
  return { check, close: port1.close.bind(port1) };
}
