import type { Adapter } from './runtime.js';

/** Every runtime, in the order in which reports list them. Each is loaded only when it is asked for. */
export const ADAPTERS: Readonly<Record<string, () => Promise<{ default: Adapter }>>> = {
  node: () => import('./node.js'),
  deno: () => import('./deno.js'),
  bun: () => import('./bun.js'),
  workerd: () => import('./workerd.js'),
  chromium: () => import('./browser/chromium.js'),
  firefox: () => import('./browser/firefox.js'),
  webkit: () => import('./browser/webkit.js'),
  'chromium-worker': () => import('./browser/chromium-worker.js'),
  'firefox-worker': () => import('./browser/firefox-worker.js'),
  'webkit-worker': () => import('./browser/webkit-worker.js'),
  webdriver: () => import('./browser/webdriver.js'),
  jsc: () => import('./engine/jsc.js'),
  spidermonkey: () => import('./engine/spidermonkey.js'),
  quickjs: () => import('./engine/quickjs.js'),
  hermes: () => import('./engine/hermes.js'),
  engine262: () => import('./engine/engine262.js'),
  jsdom: () => import('./emulator/jsdom.js'),
  'happy-dom': () => import('./emulator/happy-dom.js'),
  'fake-timers': () => import('./clock/fake-timers.js'),
  'fake-timers-sync': () => import('./clock/fake-timers-sync.js'),
  'node-mock-timers': () => import('./clock/node-mock-timers.js'),
  'zone.js': () => import('./library/zone.js'),
  'core-js': () => import('./library/core-js.js'),
  bluebird: () => import('./library/bluebird.js'),
  typescript: () => import('./compiler/typescript.js'),
  babel: () => import('./compiler/babel.js'),
  esbuild: () => import('./compiler/esbuild.js'),
  swc: () => import('./compiler/swc.js'),
  libuv: () => import('./libuv/libuv.js'),
};

export const RUNTIME_NAMES = Object.keys(ADAPTERS);
