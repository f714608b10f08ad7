import { digest } from '../digest.js';

type Primitive = string | number | bigint | boolean | null | undefined;

function spell(item: Primitive): string {
  if (typeof item === 'string') return `${item.length}"${item}`;
  return Object.is(item, -0) ? '-0,' : `${item}${typeof item === 'bigint' ? 'n' : ''},`;
}

/**
 * Stands for the program's heap. The engine is deterministic, so two runs in which the host has handed the program
 * the same things in the same order have the same heap.
 *
 * A quiet callback, one that only logs and stores primitives in variables, leaves no mark but the values of those
 * variables. So the order of quiet callbacks is forgotten wherever it made no difference.
 */
export class History {
  readonly #serials = new Map<object, number>();
  /** Variable → value, for all that were written since `#settled` was made. */
  readonly #writes = new Map<number | string, string>();
  #settled = '';
  /** The writes as they were when `#recent` began. */
  #base = '';
  #recent = '';
  #variables = 0;
  /** While a callback has been quiet so far: how many variables there were before it. */
  #quietSince: number | undefined;
  /** The objects that the program has made in that callback. They die with it, unless the host is given one. */
  readonly #temporary = new Set<object>();

  get state(): string {
    this.#settle();
    return this.#settled + this.#base;
  }

  /** Numbers objects in the order in which they are first seen, which equal histories agree on. */
  serial(object: object): number {
    const known = this.#serials.get(object);
    if (known !== undefined) return known;
    if (this.#temporary.has(object)) this.disturb();
    this.#serials.set(object, this.#serials.size);
    return this.#serials.size - 1;
  }

  add(item: object | Primitive): void {
    this.#recent += typeof item === 'object' && item !== null ? `#${this.serial(item)},` : spell(item);
  }

  /** Numbers a new variable. */
  declare(): number {
    return this.#variables++;
  }

  write(variable: number | string, value: Primitive): void {
    if (this.#quietSince === undefined) return;
    if (typeof variable === 'string' || variable < this.#quietSince) this.#writes.set(variable, spell(value));
  }

  created(object: object): void {
    if (this.#quietSince !== undefined) this.#temporary.add(object);
  }

  changed(object: object): void {
    if (!this.#temporary.has(object)) this.disturb();
  }

  /** Names a value that has passed between the host and the program. */
  nameOf(item: object | Primitive): string {
    return typeof item === 'object' && item !== null ? `#${this.#serials.get(item)},` : spell(item);
  }

  /** The running callback has done something that is not tracked as a write. */
  disturb(): void {
    this.#quietSince = undefined;
  }

  /** Runs a call into the program, and forgets it if it stays quiet and gives a primitive. */
  callback<T>(body: () => T): T {
    this.#settle();
    const objects = this.#serials.size;
    this.#quietSince = this.#variables;
    try {
      const result = body();
      if (typeof result !== 'object' || result === null) this.#forgetIfQuiet(objects);
      return result;
    } finally {
      this.disturb();
      this.#temporary.clear();
    }
  }

  #forgetIfQuiet(objects: number): void {
    if (this.#quietSince === undefined) return;
    this.#variables = this.#quietSince;
    this.#recent = '';
    this.#base = [...this.#writes].map(String).sort().join(';');
    if (this.#serials.size === objects) return;
    for (const [object, serial] of this.#serials) if (serial >= objects) this.#serials.delete(object);
  }

  #settle(): void {
    if (this.#recent === '') return;
    this.#settled = digest(`${this.#settled}${this.#base}\n${this.#recent}`);
    this.#base = this.#recent = '';
    this.#writes.clear();
  }
}
