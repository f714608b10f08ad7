// https://github.com/nodejs/node/blob/v26.15.1/lib/internal/worker/io.js
import {
  defineClass,
  type Guest,
  type GuestObject,
  type HostClass,
  isArray,
  isCallable,
  leaveUnmodelled,
  listOf,
  newObject,
  objectOf,
  outside,
  toText,
} from '../../bridge.js';
import type { Environment } from '../environment.js';
import { invalidType, validateFunction } from '../errors.js';
import { eventTargetClass } from '../events/classes.js';
import { structuredClone } from './clone.js';
import { Port } from './port.js';

const listen = (once: boolean) => (port: Port, type: Guest, listener: Guest) => {
  port.add(toText(type), validateFunction(listener, 'listener'), { once, nodeStyle: true });
  return objectOf(port);
};

function stopListening(port: Port, type: Guest, listener: Guest): GuestObject {
  port.remove(toText(type), listener);
  return objectOf(port);
}

function postMessage(port: Port, message: Guest, transfer: Guest): void {
  const transfersNothing = transfer === undefined || (isArray(transfer) && listOf(transfer).length === 0);
  if (!transfersNothing) outside('a transfer list');
  port.post(structuredClone(port.env, message));
}

export function portClass(env: Environment): HostClass<Port> {
  return defineClass<Port>('MessagePort', {
    parent: env.shared(eventTargetClass),
    methods: {
      postMessage,
      start: (port) => port.start(),
      close(port, callback) {
        if (isCallable(callback)) listen(true)(port, 'close', callback);
        port.close();
      },
      ref: (port) => port.setReferenced(true),
      unref: (port) => port.setReferenced(false),
      hasRef: ({ handle }) => handle.referenced,
      on: listen(false),
      addListener: listen(false),
      once: listen(true),
      off: stopListening,
      removeListener: stopListening,
      listenerCount: (port, type) => port.listenerCount(toText(type)),
    },
    getters: {
      onmessage: (port) => port.handler('message'),
      onmessageerror: (port) => port.handler('messageerror'),
    },
    setters: {
      onmessage: (port, value) => port.setHandler('message', value),
      onmessageerror: (port, value) => port.setHandler('messageerror', value),
    },
    unmodelled: ['drain', 'emit', 'eventNames', 'getMaxListeners', 'removeAllListeners', 'setMaxListeners'],
  });
}

export function channelClass(env: Environment): HostClass<GuestObject[]> {
  return defineClass<GuestObject[]>('MessageChannel', {
    construct: () => Port.entangled(env).map((port) => env.shared(portClass).create(port)),
    getters: { port1: (ports) => ports[0], port2: (ports) => ports[1] },
  });
}

export function workerThreadsModule(env: Environment): GuestObject {
  const members = {
    MessageChannel: env.shared(channelClass).value,
    MessagePort: env.shared(portClass).value,
    isMainThread: true,
    parentPort: null,
    receiveMessageOnPort(value: Guest) {
      const port = env.shared(portClass).stateOf(value) ?? invalidType('port', 'a MessagePort');
      env.run.reach('node/port-receive-sync');
      const message = port.receive(true);
      return message && newObject({ message: message.data });
    },
  };
  return leaveUnmodelled(newObject(members), 'worker_threads', 'rest');
}
