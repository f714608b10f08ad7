import { locatePackage } from '../install/locate.js';
import type { Adapter } from '../runtime.js';
import { embeddedEngine } from './embedded.js';

const quickjs: Adapter = {
  title: 'QuickJS',
  family: 'engine',
  hosts: ['ecmascript'],
  async open(request, context) {
    const { folder, version } = await locatePackage(request, context);
    return {
      version,
      setup: `The WebAssembly build in quickjs-emscripten ${version}; a new runtime per run, drained with executePendingJobs.`,
      ...embeddedEngine(new URL('./guest/quickjs.js', import.meta.url), folder, context),
    };
  },
};

export default quickjs;
