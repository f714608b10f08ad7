// The forms that the generator places itself, on every host.
import { declaration, form, statement } from './form.js';

export const PROGRAM = form('program', '<now script +top>');

/** The printer words its label from where it stands. */
export const LOG = statement('log();');

export const COUNTER = declaration('let @calls = 0;', { fresh: 1 });

/** Holds all that a repeated callback does besides logging. It runs once, and so every program ends. */
export const ONLY_ONCE = statement('if (++$calls === [[1|1|1|2]]) { <inner> }');

export const spinFor = (ms: number) => form('stall', `spin(${ms});`);
