import { locateExecutable } from '../install/locate.js';
import { onNode } from '../library/on-node.js';
import { versionOf } from '../process/children.js';
import type { Adapter } from '../runtime.js';
import { ADVANCE, CLOCK_HOSTS, clockSetUp, SPAN_MS } from './fake-clock.js';

const nodeMockTimers: Adapter = {
  title: 'node:test mock timers',
  family: 'fake clock',
  hosts: CLOCK_HOSTS,
  async open(request, context) {
    const node = await locateExecutable(request, context);
    return {
      version: await versionOf({ command: node, args: ['--version'] }),
      setup: `mock.timers.enable() of node:test. Advanced once, with tick(${SPAN_MS}) as the script's last statement; a process per run.`,
      ...(await onNode(request, context, { ...clockSetUp('nodeMockTimers'), epilogue: ADVANCE, node })),
    };
  },
};

export default nodeMockTimers;
