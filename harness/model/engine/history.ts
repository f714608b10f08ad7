import { digest } from '../digest.js';

/**
 * All that the host has handed to the program, in order. The engine is deterministic, so two runs with the
 * same history have the same heap.
 */
export class History {
  readonly #serials = new Map<object, number>();
  #settled = '';
  #recent = '';

  /** Numbers objects in the order in which they are first seen, which equal histories agree on. */
  serial(object: object): number {
    const known = this.#serials.get(object);
    if (known !== undefined) return known;
    this.#serials.set(object, this.#serials.size);
    return this.#serials.size - 1;
  }

  add(item: object | string | number | bigint | boolean | null | undefined): void {
    if (typeof item === 'object' && item !== null) this.#recent += `#${this.serial(item)},`;
    else this.#recent += typeof item === 'string' ? `${item.length}"${item}` : `${item},`;
  }

  get state(): string {
    if (this.#recent !== '') this.#settled = digest(this.#settled + this.#recent);
    this.#recent = '';
    return this.#settled;
  }
}
