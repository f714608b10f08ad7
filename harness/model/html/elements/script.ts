import { ENTRY, outside, toBoolean, toText } from '../../bridge.js';
import { changeAttribute } from '../dom/mutations.js';
import { ceReactions, setTextContent } from '../dom/node-interfaces.js';
import { DomElement, DomText } from '../dom/node.js';
import { fireAnEvent } from '../events/dispatch.js';
import { newTask, queueAGlobalTask } from '../loop/tasks.js';
import { resolveURL, runAClassicScript, runAFile, runAModuleScript } from '../scripting/scripts.js';
import { Interface } from '../webidl/interface.js';
import { HTMLElement, reflect } from './element.js';

/** https://html.spec.whatwg.org/multipage/scripting.html#the-script-element, as a script inserts it */
export class ScriptElement extends DomElement {
  alreadyStarted = false;
  forceAsync = true;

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
  if (type !== 'text/javascript' && type !== 'module') outside(`a script element of type ${type}`);
  if (type === 'module' && (src !== undefined || /\b(import|from)\b/.test(sourceText)))
    outside('a module script element that fetches anything');
  if (global.parent) outside('a script that runs in a frame');
  el.alreadyStarted = true;
  const { loop, run, realm } = global;
  if (src !== undefined) {
    const file = resolveURL(src, global.file);
    const markAsReady = awaitResult(el, () => executeAnExternalScript(el, file));
    loop.arriving.push(newTask('networking', global, `the arrival of ${src}`, markAsReady));
    return;
  }
  run.reach('html/script-inline');
  if (type === 'text/javascript') return runAClassicScript(global, sourceText, ENTRY);
  const markAsReady = awaitResult(el, () =>
    runAModuleScript(global, () => realm.modules.fromText(sourceText)),
  );
  queueAGlobalTask('networking', global, global.agent.describe('the inline module'), markAsReady);
}

/** Gives the steps to run when the result is ready. A script that is not async also waits for those before it. */
function awaitResult(el: ScriptElement, execute: () => void): () => void {
  const { global } = el;
  const list = el.isAsync ? [] : global.scriptsInOrder;
  if (el.isAsync) global.run.reach('html/script-async');
  else global.run.reach('html/script-in-order');
  const entry = { ready: false, execute: () => el.global === global && execute() };
  list.push(entry);
  return () => {
    entry.ready = true;
    for (; list[0]?.ready; list.shift()) list[0].execute();
  };
}

/** https://html.spec.whatwg.org/multipage/scripting.html#execute-the-script-element */
function executeAnExternalScript(el: ScriptElement, file: string | undefined): void {
  if (file !== undefined) runAFile(el.global, file, false);
  el.global.run.reach('html/script-load-event');
  fireAnEvent(file === undefined ? 'error' : 'load', el);
}
