// Edits that leave a tree a valid program.
import { isFile, type Part, partsOf, rewrite, sitesOf, sortsIn } from '../generate/tree.js';

const without = (root: Part, isDoomed: (statement: Part) => boolean) =>
  rewrite(root, (filling, hole) =>
    hole.kind === 'block' ? filling.filter((part) => !isDoomed(part)) : filling,
  );

/** A statement and its expressions, without the statements in its blocks. */
export function ownParts(statement: Part): Part[] {
  const inner = statement.form.holes.flatMap((hole, index) =>
    hole.kind === 'block' ? [] : (statement.fillings[index] ?? []).flatMap(ownParts),
  );
  return [statement, ...inner];
}

export function removeStatements(root: Part, isDoomed: (statement: Part) => boolean): Part {
  return tidy(without(root, isDoomed));
}

/** Removes the statements that use a name that has gone, and the declarations that nothing uses. */
export function tidy(root: Part): Part {
  const parts = partsOf(root);
  const forms = new Map(parts.map(({ id, form }) => [id, form]));
  const dangles = ({ uses }: Part) =>
    Object.entries(uses).some(([name, id]) => !forms.get(id)?.declares.includes(name));
  const isUsedOutside = (declaration: Part) => {
    const inside = new Set(partsOf(declaration).map(({ id }) => id));
    return parts.some(({ id, uses }) => !inside.has(id) && Object.values(uses).includes(declaration.id));
  };
  const tidier = without(
    root,
    (part) => ownParts(part).some(dangles) || (part.form.inert && !isUsedOutside(part)),
  );
  return partsOf(tidier).length === parts.length ? root : tidy(tidier);
}

/** Whether each statement stands where its sort may, and each name is used within its declaration's block. */
export function isWellFormed(root: Part): boolean {
  const fits = (part: Part, around: readonly string[], visible: ReadonlySet<number>): boolean =>
    Object.values(part.uses).every((id) => visible.has(id)) &&
    part.form.holes.every((hole, index) => {
      const filling = part.fillings[index] ?? [];
      if (hole.kind !== 'block') return filling.every((child) => fits(child, around, visible));
      const sorts = sortsIn(hole, around);
      const inside = new Set([...(isFile(hole) ? [] : visible), ...filling.map(({ id }) => id)]);
      return filling.every(
        (child) => ['statement', 'stall', ...sorts].includes(child.form.sort) && fits(child, sorts, inside),
      );
    });
  return fits(root, [], new Set());
}

/** The ids of the given parts, of all that holds them, and of the declarations that these need. */
export function supportOf(root: Part, ids: readonly number[]): Set<number> {
  const sites = new Map(sitesOf(root).map((site) => [site.part.id, site]));
  const kept = new Set(ids);
  for (const id of kept) {
    const site = sites.get(id);
    if (!site) continue;
    kept.add(site.parent.id);
    for (const { uses } of ownParts(site.part)) for (const used of Object.values(uses)) kept.add(used);
  }
  return kept;
}
