// The APIs and the syntax that a piece of code uses. They tell causes apart, and find the cases that are alike.
import type { Form } from '../grammar/form.js';
import { type Part, partsOf } from '../generate/tree.js';

/** What takes more than one token to see. Each match is taken out before the next pattern looks. `$&` is the match. */
const PHRASES: readonly [word: string, pattern: RegExp][] = [
  ['', /\/\/.*|log\('[^']*'|'(ping|boom|news|x|new|title|div|p|careful|\*|\.)'/g],
  ['', /'\.\/[^']*'/g],
  ['async generator', /async (function\s*)?\*/g],
  ['generator', /function\s*\*/g],
  ['yield*', /yield\s*\*/g],
  ['for await', /for await/g],
  ['await using', /await using/g],
  ['thenable', /[{,]\s*(get )?then\s*[(:]/g],
  ['Promise.resolve', /Promise\.resolve\((?!\))/g],
  ['$&', /\b(Promise|Array|AbortSignal|scheduler)\.(?!resolve)\w+/g],
  ['new Promise', /new Promise/g],
  ['catch()', /\.catch\(/g],
  ['finally()', /\.finally\(/g],
  ['return()', /\breturn\(/g],
  ['throw()', /\bthrow\(/g],
  ['async function', /\basync (\(|function)/g],
  ['a fractional delay', /, \d+\.\d/g],
  ['a negative delay', /, -\d/g],
];

/** Plumbing, and what only observes. */
const NEUTRAL = new Set(
  `log spin const let new if of class function this null undefined true false Promise resolve then Error error event
  reduce chain n item status resource first second left done value Symbol Object assign Boolean require process pid
  __filename document body appendChild createElement uv on start addEventListener Event EventTarget try port1 port2
  preventDefault type id shadowRoot mode open`.split(/\s+/),
);

export function wordsIn(code: string): Set<string> {
  const words = new Set<string>();
  let rest = code;
  for (const [word, pattern] of PHRASES)
    rest = rest.replace(pattern, (match) => (words.add(word.replace('$&', match)), ' '));
  for (const token of rest.match(/[A-Za-z_]\w*/g) ?? []) if (!NEUTRAL.has(token)) words.add(token);
  words.delete('');
  return words;
}

export function wordsOfForm({ pieces }: Form): Set<string> {
  return wordsIn(pieces.map((piece) => (piece.kind === 'text' ? piece.text : ' 0')).join(''));
}

/** In the order of the source. */
export function wordsOfTree(tree: Part): Set<string> {
  return new Set(partsOf(tree).flatMap(({ form }) => [...wordsOfForm(form)]));
}
