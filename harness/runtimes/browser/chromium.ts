import { browserAdapter, type FindProduct } from './adapter.js';
import type { Launcher } from './browser.js';
import { launchChromium } from './launch-chromium.js';
import { browserVersion, locateBrowser, type Places } from './locate.js';

export const PLACES: Places = {
  name: 'chromium',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
  applications: [
    'Chromium.app/Contents/MacOS/Chromium',
    'Google Chrome.app/Contents/MacOS/Google Chrome',
    'Chromium/Application/chrome.exe',
    'Google/Chrome/Application/chrome.exe',
  ],
  outputs: ['chrome', 'out/Default/chrome', 'Contents/MacOS/Chromium', 'Contents/MacOS/Google Chrome'],
};

export const findChromium: FindProduct = async (request, { scratch }) => {
  const command = locateBrowser(request, PLACES);
  const launch: Launcher = (signal) => launchChromium(command, scratch, signal);
  return {
    version: await browserVersion(command, launch),
    setup: 'Headless, with a new profile.',
    bareRealm: 'isolated world',
    launch,
  };
};

export default browserAdapter('Chromium', 'frame', findChromium);
