import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { guestCall } from '../../compile/guest.js';
import { InputError, messageOf } from '../../suite/problem.js';
import { nodeWithLibuv } from '../install/libuv-version.js';
import { locateExecutable } from '../install/locate.js';
import { existingPath } from '../install/working-copy.js';
import { outputOf } from '../process/children.js';
import type { Adapter } from '../runtime.js';
import { GUEST, koffiPath, libuvIn } from './runner.js';

/** Where CMake, Autotools and an installation put the library. */
const BUILD_OUTPUTS = ['build', 'build/Release', '.libs', 'lib', '.'].flatMap((folder) =>
  ['libuv.so', 'libuv.so.1', 'libuv.dylib', 'uv.dll'].map((file) => join(folder, file)),
);

function sharedLibrary(typed: string): string {
  // A bare name such as libuv.so.1 is for the system's loader to find.
  if (/^(lib)?uv\.[\w.]+$/.test(typed) && !existsSync(typed)) return typed;
  const path = existingPath('libuv', typed);
  if (!statSync(path).isDirectory()) return path;
  const built = BUILD_OUTPUTS.map((output) => join(path, output)).find((file) => existsSync(file));
  if (built) return built;
  throw new InputError({
    file: typed,
    cause: 'this folder holds no shared library of libuv',
    hint: 'build it first (cmake -B build && cmake --build build), or give the library itself',
  });
}

async function libuvVersion(node: string, library: string | null): Promise<string> {
  const koffi = koffiPath();
  if (!koffi) {
    throw new InputError({
      cause: 'libuv is called through the optional dependency koffi, which is not installed',
      hint: 'npm install --include=optional',
    });
  }
  try {
    return await outputOf({
      command: node,
      args: ['-e', guestCall(GUEST, 'printVersion', { koffi, library })],
    });
  } catch (error) {
    const cause = messageOf(error).split('\n')[0]?.split(`${node}: `).at(-1);
    throw new InputError({
      file: library ?? node,
      cause: `libuv cannot be called here: ${cause}`,
      hint: library
        ? 'libuv=PATH takes a shared library, such as libuv.so.1'
        : 'it takes Node 14 (libuv 1.42) or later',
    });
  }
}

const libuv: Adapter = {
  title: 'libuv',
  family: 'native',
  hosts: ['libuv'],
  async open({ id, version, path }, context) {
    const pinned = version === undefined ? undefined : nodeWithLibuv(version);
    const node = await locateExecutable({ id, name: 'node', version: pinned }, context);
    const library = path === undefined ? null : sharedLibrary(path);
    const source = library ? 'A shared library' : `The copy inside Node ${pinned ?? process.versions.node}`;
    return {
      version: await libuvVersion(node, library),
      setup: `${source}, called through koffi on a private loop; a process per run.`,
      ...libuvIn(node, context, library),
    };
  },
};

export default libuv;
