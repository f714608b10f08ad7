import { runInFrame } from './page.js';

/**
 * @typedef {object} Testharness
 * @property {(options: object) => void} setup
 * @property {(body: (test: { add_cleanup: (undo: () => void) => void }) => Promise<void>, name: string) => void} promise_test
 * @property {(condition: boolean, message: string) => void} assert_implements_optional
 * @property {(condition: boolean, message: string) => void} assert_true
 */

/**
 * jsdom leaves a page's unhandled rejection to the Node process around it, which would die and take the
 * remaining tests along. Its timer functions belong to that process, and so lead to it.
 *
 * @returns {NodeJS.Process | undefined}
 */
function processAroundJsdom() {
  return navigator.userAgent.includes('jsdom')
    ? setTimeout.constructor('return globalThis.process')()
    : undefined;
}

/**
 * @param {Testharness} harness
 * @param {import('./page.js').PageTest} test
 */
export function testForWpt(harness, test) {
  // The case's own errors are judged with its log, also those that a worker passes on to this page.
  harness.setup({ allow_uncaught_exception: true });
  harness.promise_test(async (running) => {
    const node = processAroundJsdom();
    const survive = () => {};
    if (node) {
      node.on('unhandledRejection', survive);
      running.add_cleanup(() => void node.off('unhandledRejection', survive));
    }
    const { status, message } = await runInFrame(test);
    harness.assert_implements_optional(status !== 'unsupported', message);
    harness.assert_true(status === 'pass', message);
  }, test.id);
}
