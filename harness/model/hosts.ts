import type { Host } from '../suite/host.js';
import { runEcmascript } from './ecmascript/host.js';
import { runLibuv } from './libuv/host.js';
import { runNode } from './node/host.js';
import { runWeb, runWindow, runWorker } from './html/host.js';
import type { HostModel } from './run.js';

export const HOST_MODELS: Readonly<Record<Host, HostModel>> = {
  ecmascript: runEcmascript,
  web: runWeb,
  window: runWindow,
  worker: runWorker,
  node: runNode,
  libuv: runLibuv,
};
