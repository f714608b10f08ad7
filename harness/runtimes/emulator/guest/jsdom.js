/**
 * @typedef {{ type?: string, detail?: unknown, cause?: unknown }} JsdomError
 * @typedef {object} Jsdom
 * @property {new (html: string, options: object) => { window: typeof globalThis }} JSDOM
 * @property {new () => import('node:events').EventEmitter} VirtualConsole
 */

/**
 * @param {(name: string) => unknown} load
 * @param {string} folder The package's.
 * @returns {import('./emulate.js').OpenWindow}
 */
export function windowsOf(load, folder) {
  const { JSDOM, VirtualConsole } = /** @type {Jsdom} */ (load(folder));

  return ({ url, html }, onUncaught) => {
    const virtualConsole = new VirtualConsole();
    // jsdom tells its console of an exception unless the `error` event was cancelled.
    virtualConsole.on('jsdomError', (/** @type {JsdomError} */ error) => {
      if (/^unhandled.exception$/.test(error.type ?? '')) onUncaught(error.cause ?? error.detail);
    });
    const options = {
      url,
      virtualConsole,
      runScripts: 'dangerously',
      pretendToBeVisual: true,
      resources: 'usable',
    };
    const { window } = new JSDOM(html, options);
    return { window, close: window.close.bind(window) };
  };
}
