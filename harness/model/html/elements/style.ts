// Inline styles, as far as they give an element a size. Whether any other declaration is valid takes all of CSS.
import { type Guest, objectOf, outside, toText } from '../../bridge.js';
import { changeAttribute } from '../dom/mutations.js';
import type { DomElement } from '../dom/node.js';
import { withReactions } from '../dom/reactions.js';
import { Interface } from '../webidl/interface.js';

interface Style {
  readonly element: DomElement;
}

const SIZE = /(width|height): ([1-9]\d{0,3}px); ?/g;

/** https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface */
const CSSStyleDeclaration = new Interface<Style>('style', () => ({
  getters: {
    width: ({ element }) => declarationsOf(element).get('width') ?? '',
    height: ({ element }) => declarationsOf(element).get('height') ?? '',
  },
  setters: {
    width: ({ element }, value) => setProperty(element, 'width', toText(value)),
    height: ({ element }, value) => setProperty(element, 'height', toText(value)),
  },
  unmodelled: 'rest',
}));

const styles = new WeakMap<DomElement, Style>();

/** https://drafts.csswg.org/cssom/#dom-elementcssinlinestyle-style */
export function styleOf(element: DomElement): Guest {
  const style = styles.get(element) ?? CSSStyleDeclaration.create(element.global, { element });
  styles.set(element, style);
  return objectOf(style);
}

/** The declarations of an element's style attribute, unless it holds anything but sizes in pixels. */
export function sizesOf({ attributes }: DomElement): Map<string, string> | undefined {
  const text = attributes.get('style') ?? '';
  if (text.replace(SIZE, '') !== '') return undefined;
  return new Map([...text.matchAll(SIZE)].map(([, property = '', value = '']) => [property, value]));
}

function declarationsOf(element: DomElement): Map<string, string> {
  return sizesOf(element) ?? outside(`the style "${element.attributes.get('style')}"`);
}

/** https://drafts.csswg.org/cssom/#dom-cssstyledeclaration-setproperty */
function setProperty(element: DomElement, property: string, value: string): void {
  if (`${property}: ${value};`.replace(SIZE, '') !== '' || value.includes(';'))
    outside(`the ${property} "${value}"`, 'use whole pixels, such as 10px');
  const declarations = declarationsOf(element);
  if (declarations.get(property) === value) return;
  const text = [...declarations.set(property, value)].map(([name, size]) => `${name}: ${size};`).join(' ');
  withReactions(element.global, () => changeAttribute(element, 'style', text));
}
