import { locatePackage } from '../install/locate.js';
import { fakeClock, SPAN_MS } from './fake-clock.js';

export default fakeClock({
  title: 'fake-timers',
  installer: 'fakeTimersAsync',
  synchronous: false,
  find: async (request, context) => ({
    ...(await locatePackage(request, context)),
    how: `@sinonjs/fake-timers on Node ${process.versions.node}, faking all but nextTick and queueMicrotask. Advanced with tickAsync(${SPAN_MS}) whenever a timer is pending`,
  }),
});
