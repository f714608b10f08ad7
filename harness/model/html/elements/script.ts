import { ENTRY, outside, toBoolean, toText } from '../../bridge.js';
import { changeAttribute } from '../dom/mutations.js';
import { ceReactions, setTextContent } from '../dom/node-interfaces.js';
import { DomElement, DomText } from '../dom/node.js';
import { fireAnEvent } from '../events/dispatch.js';
import { newTask } from '../loop/tasks.js';
import { resolveURL, runAClassicScript } from '../scripting/scripts.js';
import { Interface } from '../webidl/interface.js';
import { HTMLElement, reflect } from './element.js';

/** https://html.spec.whatwg.org/multipage/scripting.html#the-script-element, for classic scripts that a script inserts */
export class ScriptElement extends DomElement {
  alreadyStarted = false;
  forceAsync = true;
  /** Once it has been fetched: its file, or null if there is none. */
  result: string | null | undefined;

  get isAsync(): boolean {
    return this.forceAsync || this.attributes.has('async');
  }

  get childTextContent(): string {
    return this.children.map((child) => (child instanceof DomText ? child.data : '')).join('');
  }

  override modelsAttribute(name: string): boolean {
    return name === 'src';
  }

  override postConnectionSteps(): void {
    this.global.run.reach('dom/post-connection-steps');
    prepareTheScriptElement(this);
  }

  override childrenChangedSteps(): void {
    prepareTheScriptElement(this);
  }

  override attributeChangeSteps(name: string, _: string | undefined, value: string | undefined): void {
    if (name === 'async' && value !== undefined) this.forceAsync = false;
    else if (name === 'src' && value !== undefined) prepareTheScriptElement(this);
    else if (/^(nomodule|language|integrity|for|event)$/.test(name)) outside(`a script's ${name} attribute`);
  }
}

export const HTMLScriptElement = new Interface<ScriptElement>('HTMLScriptElement', (global) => ({
  parent: HTMLElement.in(global),
  getters: {
    ...reflect({ type: 'type' }).getters,
    src: () => outside("reading a script's src"),
    async: (script) => script.isAsync,
    text: (script) => script.childTextContent,
  },
  setters: {
    ...reflect({ type: 'type', src: 'src' }).setters,
    ...ceReactions<ScriptElement>({
      text: (script, value) => setTextContent(script, toText(value)),
      async(script, value) {
        script.forceAsync = false;
        changeAttribute(script, 'async', toBoolean(value) ? '' : undefined);
      },
    }),
  },
}));

/** https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element */
function prepareTheScriptElement(el: ScriptElement): void {
  const { global, attributes, childTextContent: sourceText } = el;
  const src = attributes.get('src');
  if (el.alreadyStarted || (src === undefined && sourceText === '') || !el.connected) return;
  const type = attributes.get('type') || 'text/javascript';
  if (type !== 'text/javascript') outside(`a script element of type ${type}`);
  if (global.parent) outside('a script that runs in a frame');
  el.alreadyStarted = true;
  if (src === undefined) {
    global.run.reach('html/script-inline');
    runAClassicScript(global, sourceText, ENTRY);
    return;
  }
  const file = resolveURL(src, global.file) ?? null;
  const inOrder = el.isAsync ? [] : global.scriptsInOrder;
  if (el.isAsync) global.run.reach('html/script-async');
  else global.run.reach('html/script-in-order');
  inOrder.push(el);
  const markAsReady = () => {
    el.result = file;
    for (let next; (next = inOrder[0]) && next.result !== undefined; inOrder.shift())
      executeTheScriptElement(next, next.result);
  };
  global.loop.arriving.push(newTask('networking', global, `the arrival of ${src}`, markAsReady));
}

/** https://html.spec.whatwg.org/multipage/scripting.html#execute-the-script-element */
function executeTheScriptElement(el: ScriptElement, file: string | null): void {
  const { global } = el;
  if (global.parent) return;
  if (file !== null) runAClassicScript(global, global.run.source.files[file] ?? '', file);
  global.run.reach('html/script-load-event');
  fireAnEvent(file === null ? 'error' : 'load', el);
}
