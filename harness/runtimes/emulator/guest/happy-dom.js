/**
 * @typedef {typeof globalThis & { happyDOM: { settings: object, close(): Promise<void> } }} HappyWindow
 * @typedef {{ Window: new (options: object) => HappyWindow }} HappyDom
 */

const SWITCHED_ON = [
  'enableJavaScriptEvaluation',
  'enableIframePageLoading',
  'enableCSSFileLoading',
  'enableImageFileLoading',
  'suppressInsecureJavaScriptEnvironmentWarning',
];

/**
 * @param {(name: string) => unknown} load
 * @param {string} folder The package's.
 * @returns {import('./emulate.js').OpenWindow}
 */
export function windowsOf(load, folder) {
  const { Window } = /** @type {HappyDom} */ (load(folder));
  const { Console } = /** @type {typeof import('node:console')} */ (load('console'));
  const { Writable } = /** @type {typeof import('node:stream')} */ (load('stream'));
  // It refuses a setting that it does not know. A release from before one of these has it switched on.
  const known = new Window({}).happyDOM.settings;
  const settings = Object.fromEntries(
    SWITCHED_ON.filter((name) => name in known).map((name) => [name, true]),
  );
  const methods = Object.keys(new Console(new Writable()));

  return ({ url }, onUncaught) => {
    /** @type {{ error: unknown } | undefined} */
    let printed;
    /** @type {{ event: Event, error: unknown, cancelled: boolean }[]} */
    let undecided = [];

    const console = Object.fromEntries(methods.map((name) => [name, (/** @type {unknown} */ _value) => {}]));
    console.error = (error) => void (printed = { error });
    const window = new Window({ url, settings, console });
    const close = window.happyDOM.close.bind(window.happyDOM);

    function checkFaults() {
      const decided = undecided.filter(({ event }) => event.eventPhase === 0);
      undecided = undecided.filter((fault) => !decided.includes(fault));
      for (const { error, cancelled } of decided) if (!cancelled) onUncaught(error);
    }

    // happy-dom prints an exception, and then fires `error` at the window, or at the script element of a
    // module. That event is not cancelable, so what counts is that the case tried to cancel it.
    /** @param {Event} event */
    function onError(event) {
      const atScript = /** @type {Element | null} */ (event.target)?.localName === 'script';
      if (!printed || !(atScript || /** @type {ErrorEvent} */ (event).error === printed.error)) return;
      const fault = { event, error: printed.error, cancelled: false };
      const { preventDefault } = event;
      event.preventDefault = () => {
        fault.cancelled = true;
        preventDefault.call(event);
      };
      printed = undefined;
      undecided.push(fault);
      setImmediate(checkFaults);
    }

    window.addEventListener('error', onError, true);
    return { window, checkFaults, close: () => void close().catch(() => {}) };
  };
}
