import { defineGlobals } from '../../../compile/guest/globals.js';
import { realClock } from '../../../compile/guest/platform.js';
import { serve } from './serve.js';

/**
 * Serves self-contained `ecmascript` programs, each in a fresh `vm` realm.
 *
 * @param {typeof globalThis} global
 * @param {(name: string) => unknown} load
 * @param {number} stock The most realms to make ahead.
 */
export function serveRealms(global, load, stock) {
  var vm = /** @type {typeof import('node:vm')} */ (load('vm'));
  // Where Node offers it, a global object without Node's interceptors, which are slow.
  var ordinary = vm.constants && vm.constants.DONT_CONTEXTIFY;
  var globalObject = new vm.Script('this');
  var now = realClock(global);
  global.process.on('unhandledRejection', function () {});

  // A realm costs more than a case, so the wait for the first request goes into making some.
  /** @type {import('node:vm').Context[]} */
  var unused = [];
  var isAsked = false;
  (function stockUp() {
    if (isAsked || unused.length >= stock) return;
    unused.push(vm.createContext(ordinary));
    global.setImmediate(stockUp);
  })();

  serve(global, load, function (/** @type {{ code: string }} */ request, report) {
    isAsked = true;
    var script;
    try {
      script = new vm.Script(request.code, { filename: 'case.js' });
    } catch (error) {
      return report.end({ kind: 'unsupported', reason: String(error) });
    }
    var context = unused.pop() || vm.createContext(ordinary);
    defineGlobals(globalObject.runInContext(context), report.label, now);
    report.started();
    try {
      script.runInContext(context, { displayErrors: false });
    } catch (error) {
      return report.end({ kind: 'error', message: describe(error) });
    }
    // The realm has no timers, so it has drained once the job queue is empty.
    global.setImmediate(report.end, { kind: 'drained' });
  });
}

/** @param {unknown} thrown */
function describe(thrown) {
  try {
    return String(thrown);
  } catch {
    return 'an exception that cannot be shown as text';
  }
}
