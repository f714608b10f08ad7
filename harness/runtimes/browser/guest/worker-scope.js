/** Starts every message between the page and a case's worker, which sets it apart from the case's own. */
export const WORKER_MARKER = '@tickcheck ';

/**
 * Readies a dedicated worker for a case. It refers to nothing outside itself, since the worker is given
 * its text.
 *
 * @param {typeof import('../../../compile/guest/globals.js').defineGlobals} define
 * @param {typeof import('./faults.js').watchFaults} watch
 * @param {string} marker
 * @param {boolean} rejections
 */
export function prepareWorker(define, watch, marker, rejections) {
  const post = self.postMessage.bind(self);
  const later = self.setTimeout.bind(self);
  const { call } = Function.prototype;
  const data = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data');
  const dataOf = call.bind(/** @type {() => unknown} */ (data?.get));
  const hide = call.bind(Event.prototype.stopImmediatePropagation);

  /** @param {string} kind */
  const send = (kind, text = '') => post(`${marker}${kind} ${text}`);
  const faults = watch(globalThis, rejections, (message) => send('error', message));

  /** @param {string} label */
  function record(label) {
    faults.check();
    send('label', label);
  }

  function answer() {
    faults.check();
    send('turning');
  }

  /** @param {MessageEvent} event */
  function onQuestion(event) {
    if (dataOf(event) !== marker) return;
    hide(event);
    // Timers that fell due while the worker was stalled go first.
    later(answer);
  }

  self.addEventListener('message', onQuestion, true);
  define(globalThis, record, performance.now.bind(performance));
  send('begin');
}
