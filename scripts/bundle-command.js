// Bundles the command into dist/command, as the one function that harness/cli/launch.cjs calls.
// Loading and compiling its 300 small modules one by one would be a third of a short run.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { noticesFor } from './notices.js';

/** Large, native, or reading their own path: these are loaded from where they are installed. */
const UNBUNDLED = ['@engine262/engine262', '@puppeteer/browsers', 'koffi', 'write-file-atomic', 'ws'];

/** The bundle's folder is beside those of the modules. */
const placeOf = (dist, path) => `../${relative(dist, path).replaceAll(sep, '/')}`;

/** A module finds guest code, workers and the package's root from its own place in dist/, also once bundled. */
const keepModuleUrls = (dist) => ({
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      if (!path.startsWith(dist + sep)) return undefined;
      const text = readFileSync(path, 'utf8');
      if (!text.includes('import.meta.url')) return undefined;
      const place = JSON.stringify(placeOf(dist, path));
      const { code } = await transform(text, { define: { 'import.meta.url': 'moduleUrl' } });
      return { contents: `const moduleUrl = new URL(${place}, bundleUrl).href;\n${code}` };
    });
  },
});

const keepRealImport = (dist) => ({
  name: 'keep-real-import',
  setup(bundler) {
    bundler.onResolve({ filter: /\/import-file\.cjs$/ }, ({ path, resolveDir }) => ({
      path: placeOf(dist, join(resolveDir, path)),
      external: true,
    }));
  },
});

/** js-yaml makes its state by spreading. Node 20 gives each such object a shape of its own, which slows every read. */
const steadyYamlState = {
  name: 'steady-yaml-state',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]js-yaml\.mjs$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), {
        supported: { 'object-rest-spread': false },
      });
      return { contents: code };
    });
  },
};

export async function bundleCommand(dist, outdir) {
  // V8 takes a cache for any source of the same length, so none may outlive its bundle.
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [join(dist, 'cli', 'main.js')],
    outdir,
    bundle: true,
    // Names stay, for stack traces. Syntax stays, since some functions run as text on old engines.
    minifyWhitespace: true,
    lineLimit: 200,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external: UNBUNDLED,
    banner: { js: "(function (require, bundleUrl) { 'use strict';" },
    footer: { js: '})' },
    plugins: [keepModuleUrls(dist), keepRealImport(dist), steadyYamlState],
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(join(outdir, 'licences.txt'), noticesFor(Object.keys(metafile.inputs)));
}

/** The command works without the cache, so a run that fails, such as on a case being edited, is no error. */
export function cacheCommand() {
  const script = fileURLToPath(new URL('cache-command.js', import.meta.url));
  spawnSync(process.execPath, [script], { stdio: 'ignore', timeout: 30_000 });
}
