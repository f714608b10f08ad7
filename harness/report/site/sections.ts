import { overview } from './pages/overview.js';
import type { Section } from './section.js';

/** In the order of the navigation. */
export const SECTIONS: readonly Section[] = [overview];
