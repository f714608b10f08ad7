// A tree as source code. Names and labels are worded here, so that they stay tidy as the tree shrinks.
import type { Source } from '../../suite/case.js';
import type { Host } from '../../suite/host.js';
import { LOG, ONLY_ONCE } from '../grammar/common.js';
import type { BlockHole, Piece } from '../grammar/form.js';
import { indent, layOutBlock, tighten } from './layout.js';
import { isStall } from './stalls.js';
import { blocksOf, isFile, type Part, partsOf } from './tree.js';

export interface Label {
  text: string;
  /** The part that logs it. */
  id: number;
  /** What kind of callback logs it. All jobs are of one kind. */
  kind: string;
  /** The program adds a value to the text. */
  isPrefix: boolean;
}

export interface Printed {
  source: Source;
  labels: readonly Label[];
}

interface Context {
  role: string;
  kind: string;
}

const PLACEHOLDER = /‹(\d+)›/g;

export function print(root: Part, host: Host): Printed {
  return new Printer(root).print(host);
}

/** The label that a logged text comes from. */
export function labelOf({ labels }: Printed, logged: string | undefined): Label | undefined {
  return (
    labels.find(({ text, isPrefix }) => !isPrefix && text === logged) ??
    labels.findLast(({ text, isPrefix }) => isPrefix && logged?.startsWith(text))
  );
}

class Printer {
  readonly #parts: readonly Part[];
  readonly #blocks: ReturnType<typeof blocksOf>;
  readonly #used: ReadonlySet<number>;
  readonly #labels: Label[] = [];
  readonly #files: [name: string, code: string][] = [];

  constructor(private readonly root: Part) {
    this.#parts = partsOf(root);
    this.#blocks = this.#parts.flatMap(blocksOf);
    this.#used = new Set(this.#parts.flatMap(({ uses }) => Object.values(uses)));
  }

  print(host: Host): Printed {
    const code = this.#part(this.root, { role: 'script', kind: 'script' });
    const labels = numbered(this.#labels);
    const finish = (text: string) =>
      indent(text.replace(PLACEHOLDER, (_, index: string) => labels[Number(index)]?.text ?? ''));
    const forms = this.#parts.map(({ form }) => form);
    const files = [
      ...forms.flatMap((form) => Object.entries(form.files)),
      ...this.#files.map(([name, text]) => [name, finish(text)] as const),
    ];
    return {
      labels,
      source: {
        host,
        code: finish(code),
        // A file's own imports make it a module, and say nothing of the entry.
        module: (this.root.fillings[0] ?? []).some(({ form }) => form.module),
        files: Object.fromEntries(files),
        needs: [...new Set(forms.flatMap(({ needs }) => needs))],
      },
    };
  }

  #part(part: Part, context: Context): string {
    const { pieces } = part.form;
    const text = pieces.map((piece, index) => this.#piece(piece, part, context, pieces[index - 1])).join('');
    return tighten(this.#isNameless(part) ? text.replace(/^const \w+ = /, '') : text);
  }

  /** A handle that nothing uses needs no variable. */
  #isNameless({ id, form }: Part): boolean {
    return /^const @[^@]*$/.test(form.template) && !this.#used.has(id);
  }

  #piece(piece: Piece, part: Part, context: Context, before: Piece | undefined): string {
    switch (piece.kind) {
      case 'text':
        return piece.text;
      case 'label':
      case 'prefix':
        return this.#label(piece.text, part, {
          kind: kindOfOwnLabel(part, piece.text),
          isPrefix: piece.kind === 'prefix',
        });
      case 'declared':
        return this.#name(piece.name, part.id);
      case 'used':
        return this.#name(piece.name, part.uses[piece.name]);
      case 'hole': {
        const [hole, filling = []] = [part.form.holes[piece.index], part.fillings[piece.index]];
        if (hole?.kind !== 'block') return filling.map((child) => this.#part(child, context)).join('');
        const statements = this.#block(filling, hole, context, part.form === ONLY_ONCE);
        if (isFile(hole)) return this.#file(hole, statements.join('\n'));
        const isBraced = before?.kind === 'text' && before.text.endsWith('{ ');
        return isBraced ? layOutBlock(statements) : statements.join('\n');
      }
    }
  }

  #block(statements: readonly Part[], hole: BlockHole, around: Context, continues: boolean): string[] {
    const context = {
      role: hole.role ? this.#role(hole, statements) : around.role,
      kind: kindOf(hole, around),
    };
    const acting = statements.filter((part) => !isStall(part) && !part.form.inert);
    return statements.map((part) => {
      if (part.form !== LOG) return this.#part(part, context);
      const index = acting.indexOf(part);
      const isFirst = index === 0 && !continues;
      const text = wordLog(context.role, isFirst ? undefined : acting[index - 1], part === acting.at(-1));
      return `log(${this.#label(text, part, { kind: context.kind, isPrefix: false })});`;
    });
  }

  /** Callbacks of one kind are numbered, whether they log or not, so that "timer 2" is the second in the source. */
  #role({ role }: BlockHole, statements: readonly Part[]): string {
    const same = this.#blocks.filter((block) => block.hole.role === role && block.statements.length > 0);
    return same.length > 1
      ? `${role} ${same.findIndex((block) => block.statements === statements) + 1}`
      : role;
  }

  #label(text: string, { id }: Part, traits: Pick<Label, 'kind' | 'isPrefix'>): string {
    // As long as the label will be, so that lines break where they should.
    return `'‹${String(this.#labels.push({ text, id, ...traits }) - 1).padStart(text.length - 1, '0')}›'`;
  }

  #name(name: string, id: number | undefined): string {
    const rivals = this.#parts.filter((part) => part.form.declares.includes(name) && !this.#isNameless(part));
    return rivals.length > 1 ? `${name}${rivals.findIndex((part) => part.id === id) + 1}` : name;
  }

  #file({ role, timing }: BlockHole, code: string): string {
    const name = `${role}${this.#files.length + 1}.${timing === 'module' ? 'mjs' : 'js'}`;
    this.#files.push([name, code]);
    return `'./${name}'`;
  }
}

function kindOf({ timing, role }: BlockHole, around: Context): string {
  if (timing === 'now' || timing === 'inner') return around.kind;
  return timing === 'async' || timing === 'job' ? 'job' : role;
}

/** A label in a template comes from a job if it belongs to a promise, an iterator or the like. */
function kindOfOwnLabel({ form }: Part, text: string): string {
  return form.template.includes('then(') || !['statement', 'top'].includes(form.sort) ? 'job' : text;
}

function wordLog(role: string, previous: Part | undefined, isLast: boolean): string {
  if (!previous) return role;
  const keyword = /^(?:\{\n)?(await using|await|yield\*?|for await)/.exec(previous.form.template)?.[1];
  if (keyword) return `after ${keyword}`;
  return isLast ? `${role} end` : `in ${role}`;
}

/** Labels that would read the same get numbers, in the order of the source. */
function numbered(labels: readonly Label[]): Label[] {
  return labels.map((label) => {
    const same = labels.filter(({ text }) => text === label.text);
    const number = same.indexOf(label) + 1;
    const text =
      same.length === 1 ? label.text : `${label.text}${/\d$/.test(label.text) ? '.' : ' '}${number}`;
    return { ...label, text: label.isPrefix ? `${text}${same.length > 1 ? ':' : ''} ` : text };
  });
}
