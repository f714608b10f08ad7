// The smaller programs that the shrinker tries, the boldest first.
import { wordsOfTree } from '../findings/words.js';
import { LOG } from '../grammar/common.js';
import { OBSERVE, RULER } from '../grammar/ecmascript.js';
import type { Form, Hole } from '../grammar/form.js';
import { isStall } from '../generate/stalls.js';
import {
  blocksOf,
  leaf,
  type Part,
  partsOf,
  replacePart,
  rewrite,
  type Site,
  unusedIds,
} from '../generate/tree.js';
import { ownParts, removeStatements, supportOf, tidy } from './edits.js';

type Cut = (root: Part, culprits: readonly number[]) => Part;

const isTopLevel = (part: Part, root: Part) => root.fillings.flat().some(({ id }) => id === part.id);

const sparing =
  (isSpared: (statement: Part, root: Part) => boolean): Cut =>
  (root, culprits) => {
    const kept = supportOf(root, culprits);
    return removeStatements(root, (part) => !kept.has(part.id) && !isStall(part) && !isSpared(part, root));
  };

/** Each takes out many statements at once, and keeps the labels that were out of order. */
export const CUTS: readonly Cut[] = [
  (root) => removeStatements(root, isStall),
  sparing(() => false),
  sparing((part, root) => !isTopLevel(part, root)),
  sparing((part, root) => part.form !== LOG && (isTopLevel(part, root) || part.form.sort !== 'statement')),
  sparing((part) => part.form !== LOG),
  withoutRepeatedStalls,
];

export function withoutRepeatedStalls(root: Part): Part {
  return rewrite(root, (filling) =>
    filling.filter((_, index) => !(index > 0 && filling.slice(index - 1, index + 1).every(isStall))),
  );
}

export function withoutPart(root: Part, { part, hole }: Site): Part[] {
  return hole.kind === 'block' ? [removeStatements(root, ({ id }) => id === part.id)] : [];
}

/**
 * Jobs show their order only against each other, so an innocent statement often stays as a clock. This puts the
 * ruler in its place, and has each promise that a statement hides observed directly.
 */
export function withPlainerObserver(root: Part, { part, parent }: Site): Part[] {
  const words = wordsOfTree(part).size;
  if (parent.id !== root.id || words === 0) return [];
  const ids = unusedIds(root);
  const hasRuler = partsOf(root).some(({ form }) => form.template.includes('<prefix turn>'));
  const ruled = (tree: Part): Part =>
    hasRuler ? tree : { ...tree, fillings: tree.fillings.map((block) => [leaf(RULER, ids()), ...block]) };
  const observers = partsOf(part)
    .filter(
      (each) => each.form.sort === 'promise' && wordsOfTree(each).size > 0 && wordsOfTree(each).size < words,
    )
    .map((promise) => ({
      ...leaf(OBSERVE, ids()),
      fillings: [[promise], [leaf(LOG, ids())], [leaf(LOG, ids())]],
    }));
  return [[], ...observers.map((observer) => [observer])].map((parts) =>
    ruled(tidy(replacePart(root, part.id, parts))),
  );
}

/** The trees in which the part has given way to something in it, or to a plainer form. */
export function withSimplerPart(root: Part, site: Site, plain: readonly Form[]): Part[] {
  const { part, hole } = site;
  const ids = unusedIds(root);
  const recasts = simplerForms(site, plain).flatMap((form) => recast(part, form, plain, ids));
  const replacements = [...contentsOf(part, hole), ...recasts.map((each) => [each])];
  const postponed =
    hole.kind === 'block' ? contentsOf(part, hole).map((parts) => postpone(root, part, parts)) : [];
  const replaced = replacements.map((parts) => replacePart(root, part.id, parts));
  return [...inlined(root, site), ...replaced, ...postponed].map(tidy);
}

/** An expression that only names a value, and is the last to do so, becomes that value. */
function inlined(root: Part, { part, hole }: Site): Part[] {
  const [id, ...others] = Object.values(part.uses);
  if (hole.kind !== 'expression' || part.fillings.length > 0 || id === undefined || others.length > 0)
    return [];
  const parts = partsOf(root);
  const value = parts
    .find((each) => each.id === id)
    ?.fillings[0]?.find(({ form }) => form.sort === part.form.sort);
  const users = parts.filter(({ uses }) => Object.values(uses).includes(id));
  return value && users.length === 1 ? [replacePart(replacePart(root, id, []), part.id, [value])] : [];
}

/** What a callback does, done at the end of the block that would have scheduled it. */
function postpone(root: Part, { id }: Part, contents: readonly Part[]): Part {
  return rewrite(root, (filling) =>
    filling.some((part) => part.id === id)
      ? [...filling.filter((part) => part.id !== id), ...contents]
      : filling,
  );
}

function contentsOf(part: Part, hole: Hole): (readonly Part[])[] {
  if (hole.kind !== 'block') {
    const inner = ownParts(part).filter((each) => each !== part && each.form.sort === part.form.sort);
    return hole.kind === 'expression' ? inner.map((each) => [each]) : [];
  }
  const blocks = ownParts(part).flatMap(blocksOf);
  return blocks.map(({ statements }) => statements).filter((statements) => statements.length > 0);
}

function simplerForms({ part, hole }: Site, plain: readonly Form[]): readonly Form[] {
  const { form } = part;
  if (hole.kind === 'choice')
    return hole.options.slice(0, 1).filter(({ template }) => template !== form.template);
  const rivals = plain.filter(({ sort }) => sort === form.sort);
  // Among the plain forms of a sort, the earlier is the plainer.
  const rank = rivals.findIndex(({ template }) => template === form.template);
  const plainer = rank < 0 ? rivals : rivals.slice(0, rank);
  const callsBack = blocksOf(part).some(({ statements }) => statements.length > 0);
  return [...(hole.kind === 'expression' || callsBack ? plainer : []), ...form.simpler];
}

/** The part in another form, once for each of its fillings that the form's first hole of that kind can take. */
function recast(part: Part, form: Form, plain: readonly Form[], ids: () => number): Part[] {
  const known = Object.assign({}, ...partsOf(part).map(({ uses }) => uses)) as Part['uses'];
  if (!form.uses.every((name) => name in known)) return [];
  const uses = Object.fromEntries(Object.entries(known).filter(([name]) => form.uses.includes(name)));
  const donorsFor = (hole: Hole) =>
    part.form.holes.flatMap((own, index) => {
      const filling = part.fillings[index] ?? [];
      const fits =
        own.kind === 'block' ? hole.kind === 'block' && filling.length > 0 : own.text === hole.text;
      return fits ? [filling] : [];
    });
  const plainFilling = (hole: Hole): Part[] => {
    if (hole.kind === 'block') return [];
    const filler = hole.kind === 'choice' ? hole.options[0] : plain.find(({ sort }) => sort === hole.sort);
    return filler ? recast({ ...part, id: ids() }, filler, plain, ids).slice(0, 1) : [];
  };
  const variants = Math.max(1, ...form.holes.map((hole) => donorsFor(hole).length));
  return Array.from({ length: variants }, (_, variant) => ({
    id: part.id,
    form,
    uses,
    fillings: form.holes.map((hole) => donorsFor(hole)[variant] ?? donorsFor(hole)[0] ?? plainFilling(hole)),
  })).filter(({ fillings }) =>
    form.holes.every((hole, index) => hole.kind === 'block' || fillings[index]?.length),
  );
}
