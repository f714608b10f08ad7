import { construct, outside } from '../../bridge.js';
import { DomElement } from '../dom/node.js';
import { type Definition, lookUpADefinition } from '../dom/reactions.js';
import type { GlobalScope } from '../global-scope.js';
import { reporting, runAsCallback } from '../webidl/callbacks.js';
import { throwDOMException } from '../webidl/dom-exception.js';
import { Interface } from '../webidl/interface.js';
import { isCustomElementName } from './custom-elements.js';
import { DetailsElement, HTMLDetailsElement } from './details.js';
import { HTMLElement, reflect } from './element.js';
import { HTMLIFrameElement, IframeElement } from './iframe.js';
import { ButtonElement, HTMLInputElement, InputElement } from './input.js';
import { HTMLScriptElement, ScriptElement } from './script.js';

/** Elements that do nothing by themselves. */
const INERT =
  /^(article|aside|b|blockquote|br|code|div|em|footer|h[1-6]|head|header|hr|html|i|li|main|nav|ol|p|pre|section|small|span|strong|u|ul)$/;

const HTMLSlotElement = new Interface<DomElement>('HTMLSlotElement', (global) => ({
  parent: HTMLElement.in(global),
  ...reflect({ name: 'name' }),
}));

/** https://dom.spec.whatwg.org/#concept-create-element, with synchronous custom elements */
export function createAnElement(global: GlobalScope, localName: string): DomElement {
  const definition = lookUpADefinition(global, localName);
  if (definition) return constructACustomElement(global, definition);
  switch (localName) {
    case 'button':
      return HTMLElement.create(global, new ButtonElement(global, localName));
    case 'details':
      return HTMLDetailsElement.create(global, new DetailsElement(global, localName));
    case 'iframe':
      return HTMLIFrameElement.create(global, new IframeElement(global, localName));
    case 'input':
      return HTMLInputElement.create(global, new InputElement(global, localName));
    case 'script':
      return HTMLScriptElement.create(global, new ScriptElement(global, localName));
    case 'slot':
      return HTMLSlotElement.create(global, new DomElement(global, localName));
    default:
      if (!INERT.test(localName) && !isCustomElementName(localName)) outside(`the ${localName} element`);
      return HTMLElement.create(global, new DomElement(global, localName));
  }
}

/** https://dom.spec.whatwg.org/#concept-create-element, the steps for a definition */
function constructACustomElement(global: GlobalScope, { name, elementConstructor }: Definition): DomElement {
  let result: DomElement | undefined;
  reporting(global, () => {
    const element = HTMLElement.convert(
      global,
      runAsCallback(global, () => construct(elementConstructor)),
    );
    const isTouched = element.attributes.size > 0 || element.children.length > 0 || element.parent;
    if (isTouched || element.global !== global || element.localName !== name)
      throwDOMException(global, 'NotSupportedError');
    result = element;
  });
  if (result) return result;
  const failed = HTMLElement.create(global, new DomElement(global, name));
  failed.custom.state = 'failed';
  return failed;
}
