// Bundles the command into dist/command. Loading its 300 small modules one by one is a tenth of a short run.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { noticesFor } from './notices.js';

/** Large, native, or reading their own path: these are loaded from where they are installed. */
const UNBUNDLED = ['@engine262/engine262', '@puppeteer/browsers', 'koffi', 'write-file-atomic', 'ws'];

const BANNER = `import { createRequire as requireAt } from 'node:module';
const bundleUrl = import.meta.url, require = requireAt(bundleUrl);`;

/** A module finds guest code, workers and the package's root from its own place in dist/, also once bundled. */
const keepModuleUrls = (dist) => ({
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      if (!path.startsWith(dist + sep)) return undefined;
      const text = readFileSync(path, 'utf8');
      if (!text.includes('import.meta.url')) return undefined;
      const place = JSON.stringify(`../${relative(dist, path).replaceAll(sep, '/')}`);
      const { code } = await transform(text, { define: { 'import.meta.url': 'moduleUrl' } });
      return { contents: `const moduleUrl = new URL(${place}, bundleUrl).href;\n${code}` };
    });
  },
});

export async function bundleCommand(dist, outdir) {
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [join(dist, 'cli', 'main.js')],
    outdir,
    bundle: true,
    splitting: true,
    // Names stay, for stack traces. Syntax stays, since some functions run as text on old engines.
    minifyWhitespace: true,
    lineLimit: 200,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: UNBUNDLED,
    banner: { js: BANNER },
    plugins: [keepModuleUrls(dist)],
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(join(outdir, 'licences.txt'), noticesFor(Object.keys(metafile.inputs)));
}
