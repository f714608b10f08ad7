import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../suite/problem.js';
import { installedPackage, readManifest } from '../install/packages.js';
import { compiler, importPackage } from './compiler.js';

interface Babel {
  transformAsync: (code: string, options: object) => Promise<{ code: string }>;
}

/** Babel has no target by edition. This release has all of ES2016, and no async functions. */
const ES2016 = { chrome: '54' };

function presetBeside(core: string): string {
  const inCheckout = join(core, '..', 'babel-preset-env');
  const preset = existsSync(inCheckout) ? inCheckout : installedPackage('@babel/preset-env', core);
  if (preset) return preset;
  throw new InputError({
    cause: 'this @babel/core has no @babel/preset-env beside it',
    hint: 'npm install --save-dev @babel/preset-env, or ask for babel@7',
  });
}

export default compiler('Babel', async ({ folder }) => {
  const preset = presetBeside(folder);
  const { transformAsync } = await importPackage<Babel>(folder);
  const { default: presetEnv } = await importPackage<{ default: unknown }>(preset);
  const options = {
    presets: [[presetEnv, { targets: ES2016, modules: false }]],
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    highlightCode: false,
  };
  return {
    options: `@babel/preset-env ${readManifest(preset)?.version} for Chrome ${ES2016.chrome}`,
    lower: async (code, module) =>
      (await transformAsync(code, { ...options, sourceType: module ? 'module' : 'script' })).code,
  };
});
