import { locatePackage } from '../install/locate.js';
import type { Adapter } from '../runtime.js';
import { embeddedEngine } from './embedded.js';

const engine262: Adapter = {
  title: 'engine262',
  family: 'engine',
  hosts: ['ecmascript'],
  async open(request, context) {
    const { folder, version } = await locatePackage(request, context);
    return {
      version,
      setup: 'A new agent and realm per run, with its own job queue and no proposals switched on.',
      ...embeddedEngine(new URL('./guest/engine262.js', import.meta.url), folder, context),
    };
  },
};

export default engine262;
