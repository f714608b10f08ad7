// https://github.com/nodejs/node/blob/v26.15.1/lib/internal/event_target.js
import { defineClass, type Guest, type HostClass, toBoolean, toText } from '../../bridge.js';
import type { Environment } from '../environment.js';
import { option } from '../errors.js';

export class Event {
  target: Guest = null;
  beingDispatched = false;
  inPassiveListener = false;
  stopped = false;
  prevented = false;
  trusted = false;
  /** A CustomEvent's detail, or a MessageEvent's data. */
  payload: Guest = null;
  readonly cancelable: boolean;
  readonly bubbles: boolean;

  constructor(
    readonly type: string,
    options?: Guest,
  ) {
    this.cancelable = toBoolean(option(options, 'cancelable'));
    this.bubbles = toBoolean(option(options, 'bubbles'));
  }
}

const AT_TARGET = 2;

export function eventClass(): HostClass<Event> {
  return defineClass<Event>('Event', {
    construct: (type, options) => new Event(toText(type), options),
    methods: {
      preventDefault: (event) => void (event.prevented ||= event.cancelable && !event.inPassiveListener),
      stopImmediatePropagation: (event) => void (event.stopped = true),
      stopPropagation: () => undefined,
    },
    getters: {
      type: ({ type }) => type,
      target: ({ target }) => target,
      currentTarget: ({ target, beingDispatched }) => (beingDispatched ? target : null),
      eventPhase: ({ beingDispatched }) => (beingDispatched ? AT_TARGET : 0),
      bubbles: ({ bubbles }) => bubbles,
      cancelable: ({ cancelable }) => cancelable,
      defaultPrevented: ({ prevented }) => prevented,
      isTrusted: ({ trusted }) => trusted,
    },
    unmodelled: [
      'cancelBubble',
      'composed',
      'composedPath',
      'initEvent',
      'returnValue',
      'srcElement',
      'timeStamp',
    ],
    unmodelledStatics: ['NONE', 'CAPTURING_PHASE', 'AT_TARGET', 'BUBBLING_PHASE'],
  });
}

function eventWithPayload(
  env: Environment,
  name: string,
  field: string,
  unmodelled: string[],
): HostClass<Event> {
  return defineClass<Event>(name, {
    parent: env.shared(eventClass),
    construct: (type, options) =>
      Object.assign(new Event(toText(type), options), { payload: option(options, field) ?? null }),
    getters: { [field]: ({ payload }) => payload },
    unmodelled,
  });
}

export const customEventClass = (env: Environment) => eventWithPayload(env, 'CustomEvent', 'detail', []);

export const messageEventClass = (env: Environment) =>
  eventWithPayload(env, 'MessageEvent', 'data', ['lastEventId', 'origin', 'ports', 'source']);
