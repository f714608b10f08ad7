import { browserAdapter } from './adapter.js';
import { findWebKit } from './webkit.js';

export default browserAdapter('WebKit worker', 'worker', findWebKit);
