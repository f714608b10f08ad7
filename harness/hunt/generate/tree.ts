// A generated program, as a tree of forms. Trees never change: an edit makes a new one.
import type { BlockHole, Form, Hole } from '../grammar/form.js';

export interface Part {
  /** Unique in its program, and kept by edits. */
  id: number;
  form: Form;
  /** For each hole of the form: a block's statements, or one expression. */
  fillings: readonly (readonly Part[])[];
  /** Name → the id of the part that declares it. */
  uses: Readonly<Record<string, number>>;
}

/** A part with the hole that it fills. */
export interface Site {
  part: Part;
  hole: Hole;
  parent: Part;
}

/** The part and everything in it, outermost first. */
export function partsOf(part: Part): Part[] {
  return [part, ...part.fillings.flat().flatMap(partsOf)];
}

/** Everything in the part, level by level, and in each block from the end, as later statements lean on earlier ones. */
export function sitesOf(root: Part): Site[] {
  const below = (parent: Part) =>
    parent.form.holes.flatMap((hole, index) =>
      (parent.fillings[index] ?? []).toReversed().map((part) => ({ part, hole, parent })),
    );
  const sites = below(root);
  for (const { part } of sites) sites.push(...below(part));
  return sites;
}

export function blocksOf({ form, fillings }: Part): { hole: BlockHole; statements: readonly Part[] }[] {
  return form.holes.flatMap((hole, index) =>
    hole.kind === 'block' ? [{ hole, statements: fillings[index] ?? [] }] : [],
  );
}

/** Rebuilds the tree from its leaves up, with what `edit` makes of each filling. */
export function rewrite(part: Part, edit: (filling: readonly Part[], hole: Hole) => readonly Part[]): Part {
  const fillings = part.form.holes.map((hole, index) =>
    edit(
      (part.fillings[index] ?? []).map((child) => rewrite(child, edit)),
      hole,
    ),
  );
  return { ...part, fillings };
}

export function replacePart(root: Part, id: number, replacements: readonly Part[]): Part {
  return rewrite(root, (filling) => filling.flatMap((part) => (part.id === id ? replacements : [part])));
}

/** Hands out the ids that a tree does not use. */
export function unusedIds(root: Part): () => number {
  let highest = Math.max(...partsOf(root).map(({ id }) => id));
  return () => ++highest;
}

export const leaf = (form: Form, id: number): Part => ({ id, form, fillings: [], uses: {} });

/** The sorts of statement that a block takes besides `statement`, given those of the block around it. */
export function sortsIn({ timing, sorts }: BlockHole, around: readonly string[]): readonly string[] {
  if (timing === 'inner') return [...sorts, ...around.filter((sort) => sort !== 'top')];
  return timing === 'later' || timing === 'often' ? [...sorts, 'callback'] : sorts;
}

export const isFile = (hole: Hole) =>
  hole.kind === 'block' && (hole.timing === 'script' || hole.timing === 'module');
