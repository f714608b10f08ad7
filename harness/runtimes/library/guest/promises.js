/**
 * @typedef {(global: typeof globalThis, load: (name: string) => unknown, settings: { folder: string }) => void} Installer
 */

/** @type {Installer} */
export function installZone(_global, load, { folder }) {
  // What `zone.js/node` names; the file was in dist/ before 0.11.
  const fs = /** @type {typeof import('node:fs')} */ (load('fs'));
  const bundle = `${folder}/bundles/zone-node.umd.js`;
  load(fs.existsSync(`${folder}/dist/zone-node.js`) ? `${folder}/dist/zone-node.js` : bundle);
}

/** @type {Installer} */
export function installCoreJs(_global, load, { folder }) {
  const configure = /** @type {(options: object) => void} */ (load(`${folder}/configurator`));
  configure({ usePolyfill: ['Promise'] });
  load(`${folder}/stable/promise`);
}

/** @type {Installer} */
export function installBluebird(global, load, { folder }) {
  global.Promise = /** @type {PromiseConstructor} */ (load(folder));
}
