import { type ClassDefinition, defineClass, type Guest, type HostClass, throwError } from '../../bridge.js';
import type { GlobalScope } from '../global-scope.js';

/**
 * https://webidl.spec.whatwg.org/#dfn-interface
 * Its objects are made in a realm only once that realm needs them, because every schedule starts afresh.
 */
export class Interface<State extends object> {
  readonly #describe: (global: GlobalScope) => ClassDefinition<State>;

  constructor(
    readonly name: string,
    describe: (global: GlobalScope) => ClassDefinition<State>,
  ) {
    this.#describe = describe;
  }

  in({ top }: GlobalScope): HostClass<State> {
    const known = top.interfaces.get(this) as HostClass<State> | undefined;
    if (known) return known;
    const made = top.realm.enter(() => defineClass(this.name, this.#describe(top)));
    top.interfaces.set(this, made);
    return made;
  }

  /** Gives a state its platform object, which `objectOf` finds. */
  create<Own extends State>(global: GlobalScope, state: Own): Own {
    this.in(global).create(state);
    return state;
  }

  /** The state of a value that implements this interface. */
  stateOf(global: GlobalScope, value: Guest): State | undefined {
    return this.in(global).stateOf(value);
  }

  /** https://webidl.spec.whatwg.org/#js-interface */
  convert(global: GlobalScope, value: Guest): State {
    return this.stateOf(global, value) ?? throwError('TypeError', `The value is not of type ${this.name}`);
  }
}
