import { describeThrown, type Guest, GuestError, objectOf, outside, toText } from '../../bridge.js';
import type { GlobalScope } from '../global-scope.js';
import { optional } from './conversions.js';
import { Interface } from './interface.js';

interface ExceptionState {
  readonly name: string;
  /** Absent when the user agent made the exception, since its wording is not specified. */
  readonly message?: string;
}

/** https://webidl.spec.whatwg.org/#idl-DOMException */
export const DOMException = new Interface<ExceptionState>('DOMException', () => ({
  parent: 'Error',
  construct: (message, name) => ({
    message: optional(message, toText) ?? '',
    name: optional(name, toText) ?? 'Error',
  }),
  getters: {
    name: (exception) => exception.name,
    message: ({ name, message }) =>
      message ?? outside(`the message of this ${name}`, 'its wording differs between hosts, so use its name'),
  },
  unmodelled: ['code', 'stack'],
  unmodelledStatics: 'rest',
}));

/** https://webidl.spec.whatwg.org/#dfn-create-exception */
export function newDOMException(global: GlobalScope, name: string): Guest {
  return objectOf(DOMException.create(global, { name }));
}

/** https://webidl.spec.whatwg.org/#dfn-throw */
export function throwDOMException(global: GlobalScope, name: string): never {
  throw new GuestError(newDOMException(global, name));
}

export function describeException(global: GlobalScope, exception: Guest): string {
  return DOMException.stateOf(global, exception)?.name ?? describeThrown(exception);
}
