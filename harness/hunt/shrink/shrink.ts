import { findSyntaxFault } from '../../suite/syntax.js';
import { symptomOf } from '../findings/symptom.js';
import { GRAMMARS } from '../grammar/index.js';
import { print } from '../generate/print.js';
import { isStall } from '../generate/stalls.js';
import { type Part, type Site, sitesOf } from '../generate/tree.js';
import type { Deviant } from '../specimen.js';
import { isWellFormed } from './edits.js';
import {
  CUTS,
  withoutPart,
  withoutRepeatedStalls,
  withPlainerObserver,
  withSimplerPart,
} from './reductions.js';

/** Whether a smaller tree still shows the deviation. */
export type Test = (tree: Part, current: Deviant) => Promise<Deviant | undefined>;

/** Shrinks until no part can go or be made plainer. It gives every step that it took, the smallest last. */
export async function shrink(start: Deviant, test: Test, signal?: AbortSignal): Promise<Deviant[]> {
  const { host } = start.source;
  const { basics, topics } = GRAMMARS[host];
  const everyForm = [...basics, ...topics.flatMap(({ forms }) => forms)];
  const plain = [
    ...new Map(
      everyForm.filter((form) => form.plain).map((form) => [form.template + form.sort, form]),
    ).values(),
  ];
  const tried = new Set([JSON.stringify(start.source)]);
  const steps = [start];
  let current = start;

  async function takeFirst(candidates: readonly Part[]): Promise<boolean> {
    for (const tree of candidates) {
      if (signal?.aborted || !isWellFormed(tree)) continue;
      const { source } = print(tree, host);
      const key = JSON.stringify(source);
      if (tried.has(key) || findSyntaxFault(source)) continue;
      tried.add(key);
      const smaller = await test(tree, current);
      if (!smaller) continue;
      steps.push((current = smaller));
      return true;
    }
    return false;
  }

  async function sweep(candidatesAt: (site: Site) => Part[]): Promise<void> {
    for (const { part } of sitesOf(current.tree)) {
      const site = sitesOf(current.tree).find((each) => each.part.id === part.id);
      if (site) await takeFirst(candidatesAt(site));
    }
  }

  for (let before; before !== current;) {
    before = current;
    for (const cut of CUTS) await takeFirst([cut(current.tree, symptomOf(current).culprits)]);
    await sweep((site) => (isStall(site.part) ? [] : withoutPart(current.tree, site)));
    if (symptomOf(current).kind === 'job before job')
      await sweep((site) => withPlainerObserver(current.tree, site));
    await sweep((site) => withSimplerPart(current.tree, site, plain));
    // Stalls go last, as most of them have by then gone with their callbacks.
    await takeFirst([withoutRepeatedStalls(current.tree)]);
    await sweep((site) => (isStall(site.part) ? withoutPart(current.tree, site) : []));
  }
  return steps;
}
