import { browserAdapter } from './adapter.js';
import { findChromium } from './chromium.js';

export default browserAdapter('Chromium worker', 'worker', findChromium);
