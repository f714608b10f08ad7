import { locatePackage } from '../install/locate.js';
import { onNode } from '../library/on-node.js';
import type { Adapter } from '../runtime.js';
import { ADVANCE, CLOCK_HOSTS, clockSetUp, SPAN_MS } from './fake-clock.js';

const fakeTimersSync: Adapter = {
  title: 'fake-timers (sync)',
  family: 'fake clock',
  hosts: CLOCK_HOSTS,
  async open(request, context) {
    const { folder, version } = await locatePackage(request, context);
    return {
      version,
      setup: `@sinonjs/fake-timers on Node ${process.versions.node}, faking all but nextTick and queueMicrotask. Advanced once, with tick(${SPAN_MS}) as the script's last statement; a process per run.`,
      ...(await onNode(request, context, { ...clockSetUp('fakeTimersSync', folder), epilogue: ADVANCE })),
    };
  },
};

export default fakeTimersSync;
