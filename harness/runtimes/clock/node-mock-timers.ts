import { locateExecutable } from '../install/locate.js';
import { serverVersion } from '../process/version.js';
import { ADVANCED_AFTER_SCRIPT, fakeClock } from './fake-clock.js';

export default fakeClock({
  title: 'node:test mock timers',
  installer: 'nodeMockTimers',
  synchronous: true,
  async find(request, context) {
    const node = await locateExecutable(request, context);
    return {
      node,
      version: await serverVersion('node', node),
      how: `mock.timers.enable() of node:test. ${ADVANCED_AFTER_SCRIPT}`,
    };
  },
});
