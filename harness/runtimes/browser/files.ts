import { guestSource } from '../../compile/guest.js';
import type { Program } from '../../compile/program.js';
import { EMPTY_DOCUMENT, layOut, type Layout, type Scope } from './guest/layout.js';

/** A program as files in one folder, with URLs that are relative to it. */
export interface LaidOut {
  files: Map<string, string>;
  layout: Layout;
}

export function layOutFiles(program: Program, scope: Scope): LaidOut {
  const files = new Map(
    Object.entries(program.files).map(([name, text]) => [name.replace(/^\.\//, ''), text]),
  );
  const publish = (name: string, text: string): string => {
    if (files.has(name)) return publish(`_${name}`, text);
    files.set(name, text);
    return `./${name}`;
  };
  const layout = layOut(program, scope, publish);
  // A document of its own is what relative URLs resolve against. The others are spared a navigation.
  const needsDocument = program.host === 'window' || mayFetch(program);
  if (scope === 'frame' && needsDocument) layout.document = publish('frame.html', EMPTY_DOCUMENT);
  return { files, layout };
}

/** Whether a program may ask for files while it runs. */
export function mayFetch({ files, features }: Program): boolean {
  return (
    Object.keys(files).length > 0 || features.includes('http-server') || features.includes('dynamic-import')
  );
}

/** A page that holds a guest module, and runs one statement. */
export function pageRunning(guest: URL, statement: string): string {
  return [
    '<!doctype html>',
    '<meta charset="utf-8"><title>tickcheck</title><link rel="icon" href="data:,">',
    '<body style="margin: 0">',
    `<script type="module">\n${guestSource(guest)}\n\n${statement}\n</script>\n`,
  ].join('\n');
}
