import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../suite/problem.js';
import { isExecutable } from '../install/working-copy.js';
import { browserAdapter, type FindProduct } from './adapter.js';
import { launchWebKit, webKitVersion } from './launch-webkit.js';
import { locateBrowser, notInstalled, onPath, type Places } from './locate.js';

const PLACES: Places = {
  name: 'webkit',
  commands: ['WebKitWebDriver'],
  outputs: ['MiniBrowser', 'bin/MiniBrowser', 'WebKitBuild/GTK/Release/bin/MiniBrowser'],
};

/** Distributions keep MiniBrowser off PATH, in a folder named after the API's version. */
function installedMiniBrowser(): string | undefined {
  const multiarch = existsSync('/usr/lib')
    ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-'))
    : [];
  const folders = ['libexec', 'lib', 'lib64', ...multiarch.map((name) => `lib/${name}`)];
  return ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0']
    .flatMap((api) => folders.map((folder) => join('/usr', folder, api, 'MiniBrowser')))
    .find(isExecutable);
}

export const findWebKit: FindProduct = async (request, { scratch }) => {
  if (process.platform === 'darwin' && request.path === undefined) {
    throw new InputError({
      cause: 'webkit is WebKitGTK, which is not installed',
      hint: 'for Safari, start `safaridriver --port 4444` and use -r webdriver=http://127.0.0.1:4444',
    });
  }
  // A path may name either of the two programs. The other is beside it, or is the system's.
  const found = locateBrowser(request, PLACES);
  const beside = (name: string) => [join(dirname(found), name)].find(isExecutable);
  const isDriver = basename(found) === 'WebKitWebDriver';
  const driver = isDriver ? found : (beside('WebKitWebDriver') ?? onPath('WebKitWebDriver'));
  const browser = isDriver ? (beside('MiniBrowser') ?? installedMiniBrowser()) : found;
  const xvfb = onPath('Xvfb');
  if (!driver) throw notInstalled('webkit', 'WebKitWebDriver');
  if (!browser) throw notInstalled('webkit', "WebKitGTK's MiniBrowser");
  if (!xvfb) throw notInstalled('webkit', 'Xvfb, which webkit needs for a screen,');

  const programs = { driver, browser, xvfb };
  return {
    version: await webKitVersion(programs, scratch),
    setup: "WebKitGTK's MiniBrowser in automation mode, on Xvfb.",
    launch: (signal) => launchWebKit(programs, scratch, signal),
  };
};

export default browserAdapter('WebKit', 'frame', findWebKit);
