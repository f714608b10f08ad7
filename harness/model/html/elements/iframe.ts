import { get, objectOf, outside } from '../../bridge.js';
import { DomElement } from '../dom/node.js';
import { fireAnEvent } from '../events/dispatch.js';
import { objectOrNull } from '../webidl/conversions.js';
import { Interface } from '../webidl/interface.js';
import { HTMLElement } from './element.js';

/** https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-iframe-element, with no src or srcdoc */
export class IframeElement extends DomElement {
  /** https://html.spec.whatwg.org/multipage/iframe-embed-object.html#process-the-iframe-attributes */
  override postConnectionSteps(): void {
    if (!this.global.fullyActive || this.contentWindow) return;
    this.contentWindow = this.global.createChildWindow?.();
    this.global.run.reach('html/iframe-initial-load');
    fireAnEvent('load', this);
  }

  /** https://html.spec.whatwg.org/multipage/document-sequences.html#destroy-a-child-navigable */
  override removingSteps(): void {
    if (this.contentWindow) this.contentWindow.destroyed = true;
    this.contentWindow = undefined;
  }

  override attributeChangeSteps(name: string): void {
    if (/^(sandbox|loading|hidden|style|name)$/.test(name)) outside(`an iframe's ${name} attribute`);
  }
}

export const HTMLIFrameElement = new Interface<DomElement>('HTMLIFrameElement', (global) => ({
  parent: HTMLElement.in(global),
  getters: {
    contentWindow: ({ contentWindow }) => objectOrNull(contentWindow?.target),
    contentDocument: ({ contentWindow }) =>
      contentWindow ? get(objectOf(contentWindow.target), 'document') : null,
  },
}));
