import { compiler, importPackage } from './compiler.js';

interface Swc {
  transformSync: (code: string, options: object) => { code: string };
}

export default compiler('SWC', async ({ folder }) => {
  const { transformSync } = await importPackage<Swc>(folder);
  const jsc = { target: 'es2016', parser: { syntax: 'ecmascript', explicitResourceManagement: true } };
  return {
    options: 'jsc.target es2016',
    lower: (code, isModule) => transformSync(code, { jsc, isModule, swcrc: false }).code,
  };
});
