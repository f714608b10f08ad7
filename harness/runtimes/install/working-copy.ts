// `NAME=PATH`: the user's own binary, package or checkout.
import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../suite/problem.js';
import type { Distribution } from './catalog.js';
import { foldersUp, installedPackage, readManifest } from './packages.js';
import { currentPlatform } from './platform.js';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A shell does not expand the `~` in `-r node,bun=~/bun`. */
export const expandPath = (path: string) => resolve(path.replace(/^~(?=$|[/\\])/, homedir));

export function existingPath(name: string, typed: string): string {
  const path = expandPath(typed);
  if (typed && existsSync(path)) return path;
  throw new InputError({
    file: typed || undefined,
    cause: `there is no such file or folder to run as ${name}`,
    hint: `${name}=PATH takes your own build or checkout of ${name}`,
  });
}

/** The binary that belongs to a folder: a checkout, an unpacked release or an installed npm package. */
export function executableIn(
  folder: string,
  { name, build, outputs = [] }: Distribution,
): string | undefined {
  const built = build?.(currentPlatform());
  const isPackage = basename(folder) !== 'node_modules' && readManifest(folder) !== undefined;
  const carrier =
    built && isPackage && foldersUp(folder).some((above) => basename(above) === 'node_modules')
      ? installedPackage(built.package, folder)
      : undefined;
  const candidates = [...outputs, name, `bin/${name}`, ...(built ? [built.executable] : [])]
    .flatMap((output) => [output, `${output}.exe`])
    .map((output) => join(folder, output));
  // In an npm package whose install script did not run, the package's own `bin` is only a placeholder.
  if (built && carrier) candidates.unshift(join(carrier, built.executable));
  return candidates.find(isExecutable);
}

export function ownExecutable(distribution: Distribution, typed: string): string {
  const { name, outputs = [] } = distribution;
  const path = existingPath(name, typed);
  const isFolder = statSync(path).isDirectory();
  const executable = isFolder ? executableIn(realpathSync(path), distribution) : path;
  if (executable && isExecutable(executable)) return executable;
  throw new InputError({
    file: typed,
    cause: isFolder ? `this folder holds no build of ${name}` : 'this file is not executable',
    hint: isFolder
      ? `build it first (tickcheck looks for ${[...outputs, `bin/${name}`].join(', ')}), or give the binary itself`
      : `${name}=PATH takes the ${name} binary, or a checkout in which it has been built`,
  });
}

/** The package at a path, around a file, or among the `packages` of a monorepo. */
export function ownPackage({ name, package: wanted = name }: Distribution, typed: string): string {
  const path = realpathSync(existingPath(name, typed));
  const members = join(path, 'packages');
  const candidates = statSync(path).isDirectory()
    ? [...(existsSync(members) ? readdirSync(members) : []).map((member) => join(members, member)), path]
    : foldersUp(path);
  const nameOf = (folder: string) => String(readManifest(folder)?.name);
  const folder =
    candidates.find((candidate) => nameOf(candidate) === wanted) ??
    // A fork may have a name of its own.
    candidates.findLast((candidate) => nameOf(candidate).includes(name));
  if (folder) return folder;
  throw new InputError({
    file: typed,
    cause: `this is not a copy of ${wanted}`,
    hint: `${name}=PATH takes a folder whose package.json has the name "${wanted}", or the root of its repository`,
  });
}
