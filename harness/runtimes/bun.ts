import { locateExecutable } from './install/locate.js';
import { versionOf } from './process/children.js';
import { fileRuntime } from './process/file-runtime.js';
import type { Adapter } from './runtime.js';

export default {
  title: 'Bun',
  family: 'server',
  hosts: ['ecmascript', 'web', 'node'],
  async open(request, context) {
    const command = await locateExecutable(request, context);
    return {
      version: await versionOf({ command, args: ['--version'] }),
      setup: 'bun --no-install; a fresh process per run, with no built-in module loaded before the case.',
      ...fileRuntime(context, { launch: (entry) => ({ command, args: ['--no-install', entry] }) }),
    };
  },
} satisfies Adapter;
