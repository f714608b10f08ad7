import { get, type Guest, invoke, isCallable, newFunction, newObject } from '../../bridge.js';
import { invalidType } from '../errors.js';

/**
 * eventTargetAgnosticAddListener. Returns what removes the listener.
 * https://github.com/nodejs/node/blob/v26.15.1/lib/events.js
 */
export function listen(
  target: Guest,
  name: Guest,
  how: 'on' | 'once',
  steps: (...args: Guest[]) => void,
): () => void {
  const listener = newFunction('', steps);
  const isEmitter = isCallable(get(target, 'on'));
  if (isEmitter) invoke(target, how, name, listener);
  else if (isCallable(get(target, 'addEventListener'))) {
    invoke(target, 'addEventListener', name, listener, newObject({ once: how === 'once' }));
  } else invalidType('emitter', 'an EventEmitter or an EventTarget');
  return () => void invoke(target, isEmitter ? 'removeListener' : 'removeEventListener', name, listener);
}
