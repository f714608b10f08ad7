import { locatePackage } from '../install/locate.js';
import { ADVANCED_AFTER_SCRIPT, fakeClock } from './fake-clock.js';

export default fakeClock({
  title: 'fake-timers (sync)',
  installer: 'fakeTimersSync',
  synchronous: true,
  find: async (request, context) => ({
    ...(await locatePackage(request, context)),
    how: `@sinonjs/fake-timers on Node ${process.versions.node}, faking all but nextTick and queueMicrotask. ${ADVANCED_AFTER_SCRIPT}`,
  }),
});
