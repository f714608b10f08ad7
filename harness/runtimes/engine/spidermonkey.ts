import { locateExecutable } from '../install/locate.js';
import { versionOf } from '../process/version.js';
import type { Adapter } from '../runtime.js';
import { shellRuntime } from './shell.js';

/** The shell would end with a failure, but on host `ecmascript` an unhandled rejection has no effect. */
const IGNORE_REJECTIONS = ['-e', 'ignoreUnhandledRejections()'];

const spidermonkey: Adapter = {
  title: 'SpiderMonkey',
  family: 'engine',
  hosts: ['ecmascript'],
  async open(request, context) {
    const command = await locateExecutable(request, context);
    return {
      version: await versionOf({ command, args: ['--version'] }),
      setup: 'The js shell after ignoreUnhandledRejections(); a process per run.',
      ...shellRuntime(context, (entry, { module }) => ({
        command,
        args: [...IGNORE_REJECTIONS, module ? '-m' : '-f', entry],
      })),
    };
  },
};

export default spidermonkey;
