import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

const removals = new Set<Promise<unknown>>();

/** The next run need not wait for the disk. What this leaves goes with the scratch folder. */
function removeSoon(folder: string): void {
  const forget = () => removals.delete(removal);
  const removal: Promise<unknown> = rm(folder, { recursive: true }).then(forget, forget);
  removals.add(removal);
}

/** Settles when no folder of an earlier run is being removed. */
export async function freshFoldersGone(): Promise<void> {
  await Promise.all(removals);
}

/** Calls `use` with a new folder that holds `files`, and removes the folder afterwards. */
export async function inFreshFolder<T>(
  scratch: string,
  files: Readonly<Record<string, string>>,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(scratch, 'run-'));
  try {
    writeFiles(folder, files);
    return await use(folder);
  } finally {
    removeSoon(folder);
  }
}
