// Two deviations have one cause when they go wrong in the same way, and one needs nothing that the other lacks.
import { type Part, partsOf } from '../generate/tree.js';
import { ownParts, removeStatements } from '../shrink/edits.js';
import type { Deviant } from '../specimen.js';
import { symptomOf } from './symptom.js';
import { wordsOfForm, wordsOfTree } from './words.js';

export interface Cause {
  symptom: string;
  words: ReadonlySet<string>;
}

export function causeOf(deviant: Deviant): Cause {
  return { symptom: symptomOf(deviant).kind, words: wordsOfTree(deviant.tree) };
}

export function accountsFor(known: Cause, other: Cause): boolean {
  return known.symptom === other.symptom && [...known.words].every((word) => other.words.has(word));
}

/** A label that is lost or extra says much by itself, so there it is enough to have half of the words in common. */
export function isAkin(one: Cause, other: Cause): boolean {
  if (accountsFor(one, other) || accountsFor(other, one)) return true;
  const shared = [...one.words].filter((word) => other.words.has(word)).length;
  const isTelling = one.symptom === other.symptom && /^(lost|extra) /.test(one.symptom);
  return isTelling && 2 * shared >= Math.min(one.words.size, other.words.size);
}

/** As much of the program as can stay when the cause is taken out. Nothing can, if the cause needs no word. */
export function withoutCause(tree: Part, { words }: Cause): Part | undefined {
  const rests = [...words].map((word) =>
    removeStatements(tree, (statement) =>
      ownParts(statement).some(({ form }) => wordsOfForm(form).has(word)),
    ),
  );
  return rests.toSorted((a, b) => partsOf(b).length - partsOf(a).length)[0];
}
