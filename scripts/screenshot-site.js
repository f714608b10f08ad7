// Takes the README's picture of a built site. Usage: node scripts/screenshot-site.js SITE [PICTURE]
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchBrowser } from './launch-browser.js';

const [site = '', picture = fileURLToPath(new URL('../docs/images/overview.png', import.meta.url))] =
  process.argv.slice(2);
const index = resolve(site, 'index.html');
if (!existsSync(index)) {
  console.error(`${index} does not exist: name the folder that "tickcheck report --out" wrote`);
  process.exit(2);
}

const browser = await launchBrowser('chromium');
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 900 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(pathToFileURL(index).href);
  // A machine with no desktop has a poor system font. Where Inter is installed, it is closer to what readers get.
  await page.addStyleTag({ content: 'body { font-family: Inter, var(--sans) }' });
  // The picture ends with the second family of implementations.
  const height = await page.$$eval(
    '.by-host tbody',
    (families) => families.slice(0, 2).at(-1).getBoundingClientRect().bottom,
  );
  mkdirSync(dirname(picture), { recursive: true });
  await page.screenshot({ path: picture, clip: { x: 0, y: 0, width: 1280, height: Math.ceil(height) + 1 } });
} finally {
  await browser.close();
}
