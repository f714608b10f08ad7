import { type Guest, newArray, objectOf } from '../../bridge.js';
import { fireAnEvent } from '../events/dispatch.js';
import { MessageEvent } from '../events/event-kinds.js';
import { Target } from '../events/target.js';
import type { EventLoop } from '../loop/event-loop.js';
import { isRunnable, newTask, type Pending, runTask, type Turn } from '../loop/tasks.js';

/** What StructuredDeserializeWithTransfer gives. */
export interface Delivery {
  readonly data: Guest;
  readonly ports: readonly Port[];
}

/** https://html.spec.whatwg.org/multipage/structured-data.html#structureddeserializewithtransfer */
export type Envelope = (receiver: Target) => Delivery;

interface PortMessage extends Pending {
  readonly envelope: Envelope;
}

/** https://html.spec.whatwg.org/multipage/web-messaging.html#message-ports */
export class Port extends Target {
  /** https://html.spec.whatwg.org/multipage/web-messaging.html#port-message-queue */
  queue: PortMessage[] = [];
  enabled = false;
  hasBeenShipped = false;
  detached = false;
  entangled: Port | undefined;
  messageEventTarget: Target = this;
  /** Whether it is one of the two ports between a worker and its owner. */
  implicit = false;
}

/** https://html.spec.whatwg.org/multipage/web-messaging.html#entangle */
export function entangle(a: Port, b: Port): void {
  a.entangled = b;
  b.entangled = a;
}

export function fireAMessageEvent(target: Target, envelope: Envelope, source?: Target): void {
  const { data, ports } = envelope(target);
  const init = {
    data,
    source: source && objectOf(source),
    ...(ports.length > 0 && { ports: newArray(ports.map(objectOf)) }),
  };
  fireAnEvent('message', target, MessageEvent, init);
}

/**
 * https://html.spec.whatwg.org/multipage/web-messaging.html#unshipped-port-message-queue
 * A port that has been shipped is a task source of its own. All the others are one together.
 */
export function portTurns({ ports, run }: EventLoop): Turn[] {
  const waiting = [...ports].filter((port) => port.queue.length > 0 && isRunnable(port));
  if (waiting.some((port) => !port.enabled)) run.reach('html/port-start');
  const enabled = waiting.filter((port) => port.enabled);
  const unshipped = enabled.filter((port) => !port.hasBeenShipped).flatMap(turnOf);
  if (waiting.filter((port) => !port.hasBeenShipped).length > 1) run.reach('html/unshipped-port-order');
  const oldestUnshipped = unshipped.sort((a, b) => a.id - b.id).slice(0, 1);
  return [...oldestUnshipped, ...enabled.filter((port) => port.hasBeenShipped).flatMap(turnOf)];
}

function turnOf(port: Port): Turn[] {
  const { global, queue } = port;
  return queue.slice(0, 1).map(({ id, text, due, envelope }) => {
    const take = () => {
      queue.shift();
      global.run.reach('html/port-message-task');
      if (port.implicit) global.run.reach('html/worker-message');
      runTask(
        newTask('port message', global, text, () => fireAMessageEvent(port.messageEventTarget, envelope)),
      );
    };
    return { id, text, due, source: 'port message', awaits: false, take };
  });
}
