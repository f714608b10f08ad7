import type { Source } from '../suite/case.js';
import type { Feature } from '../suite/feature.js';

/** What an adapter runs: code that expects the globals `log` and `spin`, and no expectation. */
export interface Program extends Source {
  /** The named features that it uses, declared or found in its syntax. */
  features: readonly Feature[];
  /** It uses nothing but ECMA-262's own globals, and loads no module, so a bare realm can run it. */
  selfContained: boolean;
}
