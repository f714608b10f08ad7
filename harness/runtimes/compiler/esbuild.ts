import { compiler, importPackage } from './compiler.js';

interface Esbuild {
  transform: (code: string, options: object) => Promise<{ code: string }>;
  stop?: () => Promise<void>;
}

const MODULE_SYNTAX = { 'dynamic-import': true, 'import-meta': true };

export default compiler('esbuild', async ({ folder }) => {
  const { transform, stop } = await importPackage<Esbuild>(folder);
  const options = { target: 'es2016', supported: MODULE_SYNTAX, logLevel: 'silent' };
  return {
    options: '--target=es2016, without bundling',
    lower: async (code) => (await transform(code, options)).code,
    close: stop,
  };
});
