import { browserAdapter } from './adapter.js';
import { findFirefox } from './firefox.js';

export default browserAdapter('Firefox worker', 'worker', findFirefox);
