import { browserAdapter, type FindProduct } from './adapter.js';
import type { Launcher } from './browser.js';
import { browserVersion, locateBrowser, type Places } from './locate.js';

export const PLACES: Places = {
  name: 'firefox',
  commands: ['firefox', 'firefox-esr'],
  applications: ['Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe'],
  outputs: ['dist/bin/firefox', 'Contents/MacOS/firefox'],
};

export const findFirefox: FindProduct = async (request, { scratch }) => {
  const command = locateBrowser(request, PLACES);
  const launch: Launcher = async (signal) => {
    const { launchFirefox } = await import('./launch-firefox.js');
    return launchFirefox(command, scratch, signal);
  };
  const setup = "Headless, with a new profile that has Puppeteer's preferences.";
  return { version: await browserVersion(command, launch), setup, launch };
};

export default browserAdapter('Firefox', 'frame', findFirefox);
