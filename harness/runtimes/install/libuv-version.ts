import satisfies from 'semver/functions/satisfies.js';
import { InputError } from '../../suite/problem.js';
import { NODE_PINS } from './pins.js';

/** npm has no libuv of its own: `libuv@VERSION` is the copy in the newest pinned major of Node that has it. */
export function nodeWithLibuv(wanted: string): string {
  const pin = NODE_PINS.findLast(({ libuv }) => wanted === 'latest' || (wanted && satisfies(libuv, wanted)));
  if (pin) return String(Number.parseInt(pin.node));
  const versions = [...new Set(NODE_PINS.map(({ libuv }) => libuv))];
  throw new InputError({
    cause: `no pinned Node has libuv ${wanted}`,
    hint: `they have ${versions.join(', ')}; for another, give a shared library as libuv=PATH`,
  });
}
