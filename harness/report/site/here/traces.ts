// What a case can take from the page or leave on the site's origin.
import type { Case } from '../../../suite/case.js';

async function databaseNames(): Promise<string[]> {
  try {
    return (await indexedDB.databases()).flatMap(({ name }) => name ?? []);
  } catch {
    return [];
  }
}

/** Runs a case, then gives the focus back and deletes the databases that it made. */
export async function leavingNoTrace<Value>({ code }: Case, run: () => Promise<Value>): Promise<Value> {
  const focused = document.activeElement;
  const before = code.includes('indexedDB') ? await databaseNames() : undefined;
  try {
    return await run();
  } finally {
    const wasTaken = !document.activeElement?.matches('main :not(iframe), header *, footer *');
    if (wasTaken && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    for (const name of before ? await databaseNames() : []) {
      // Other sites may share the origin, so a database must be both new and named in the case.
      const [stem] = /^\w+/.exec(name) ?? [];
      if (stem && code.includes(stem) && !before?.includes(name)) indexedDB.deleteDatabase(name);
    }
  }
}
