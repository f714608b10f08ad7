import { locatePackage } from '../install/locate.js';
import { onNode } from '../library/on-node.js';
import type { Adapter } from '../runtime.js';
import { CLOCK_HOSTS, clockSetUp, SPAN_MS } from './fake-clock.js';

const fakeTimers: Adapter = {
  title: 'fake-timers',
  family: 'fake clock',
  hosts: CLOCK_HOSTS,
  async open(request, context) {
    const { folder, version } = await locatePackage(request, context);
    return {
      version,
      setup: `@sinonjs/fake-timers on Node ${process.versions.node}, faking all but nextTick and queueMicrotask. Advanced with tickAsync(${SPAN_MS}) whenever a timer is pending; a process per run.`,
      ...(await onNode(request, context, clockSetUp('fakeTimersAsync', folder))),
    };
  },
};

export default fakeTimers;
