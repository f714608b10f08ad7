import { outside, toBoolean } from '../../bridge.js';
import { DomElement } from '../dom/node.js';
import { fireAnEvent } from '../events/dispatch.js';
import { Event } from '../events/event.js';
import type { Activation } from '../events/target.js';
import { Interface } from '../webidl/interface.js';
import { HTMLElement, reflect } from './element.js';

/** https://html.spec.whatwg.org/multipage/input.html#checkbox-state-(type=checkbox), the only state that is modelled */
export class InputElement extends DomElement {
  checkedness = false;

  override attributeChangeSteps(name: string, _: string | undefined, value: string | undefined): void {
    if (name === 'checked') outside('the checked attribute', 'use the property');
    if (name === 'type' && value !== 'checkbox') outside(`an input of type ${value}`);
  }

  override get activation(): Activation | undefined {
    if (!this.attributes.has('type')) return undefined;
    const before = this.checkedness;
    return {
      legacyPreActivation: () => (this.checkedness = !before),
      legacyCanceledActivation: () => (this.checkedness = before),
      behavior: () => {
        if (!this.connected) return;
        this.global.run.reach('html/checkbox-activation');
        fireAnEvent('input', this, Event, { bubbles: true, composed: true });
        fireAnEvent('change', this, Event, { bubbles: true });
      },
    };
  }
}

export const HTMLInputElement = new Interface<InputElement>('HTMLInputElement', (global) => ({
  parent: HTMLElement.in(global),
  getters: { type: (input) => input.attributes.get('type') ?? 'text', checked: (input) => input.checkedness },
  setters: {
    ...reflect({ type: 'type' }).setters,
    checked: (input, value) => (input.checkedness = toBoolean(value)),
  },
}));

/** A button outside a form does nothing when activated, but it keeps its ancestors from being activated. */
export class ButtonElement extends DomElement {
  override get activation(): Activation {
    return { behavior() {} };
  }
}
