// What windows and workers add to the web's topics.
import { declaration, form, statement, type Topic } from './form.js';
import { LISTENERS, microtask, often, REJECTIONS } from './web.js';

const frame = statement('const @frame = requestAnimationFrame(() => { <later frame> });', {
  races: 0.6,
  weight: 4,
  fresh: 0.3,
});

const FRAMES: Topic = {
  name: 'frames',
  opening: [frame, frame],
  forms: [
    frame,
    statement('cancelAnimationFrame($frame);', { weight: 1.5 }),
    statement(
      'let @first;\nrequestAnimationFrame((time) => { @first = time; });\nrequestAnimationFrame((time) => log(<prefix same time> + (time === @first)));',
      { races: 0.6, weight: 2 },
    ),
  ],
};

const postTask = statement('scheduler.postTask(() => { <later task> }<task options>);', {
  races: 0.6,
  weight: 4,
});

const SCHEDULER: Topic = {
  name: 'scheduler',
  opening: [postTask, postTask],
  forms: [
    postTask,
    form('task options', '', { plain: true }),
    form('task options', ", { priority: 'user-blocking' }"),
    form('task options', ", { priority: 'background' }"),
    form('task options', ', { delay: 1 }', { races: 1, weight: 0.3 }),
    declaration("const @tasks = new TaskController([[|{ priority: 'background' }]]);"),
    statement(
      'scheduler.postTask(() => { <later task> }, { signal: $tasks.signal }).catch(() => { <job aborted> });',
      {
        races: 0.6,
      },
    ),
    statement("$tasks.setPriority('[[user-blocking|user-visible|background]]');", { weight: 0.7 }),
    statement('$tasks.abort();', { weight: 0.4 }),
    statement('scheduler.yield().then(() => { <job continuation> }, () => { <job aborted> });', {
      races: 0.6,
      weight: 1.5,
    }),
  ],
};

const worker = declaration(
  "const @worker = new Worker('echo.js');\n@worker.onmessage = () => { <often worker message> };",
  { races: 1, files: { 'echo.js': 'onmessage = ({ data }) => postMessage(data);\n' } },
);
const askWorker = statement('$worker.postMessage(null);', { races: 1.5, weight: 2 });

const WORKERS: Topic = {
  name: 'workers',
  weight: 0.2,
  alone: true,
  opening: [askWorker],
  forms: [worker, askWorker, statement('$worker.terminate();', { weight: 0.5 })],
};

const idle = statement('const @idle = requestIdleCallback(() => { <later idle> }<idle options>);', {
  races: 0.8,
  weight: 3,
});

const windowMessage = statement("postMessage(null, '*');", { races: 0.6, weight: 3 });
const onWindowMessage = statement("addEventListener('message', () => { <often window message> });", {
  weight: 0.3,
});

const IDLE: Topic = {
  name: 'idle callbacks',
  opening: [onWindowMessage, idle, idle],
  forms: [
    idle,
    often(windowMessage, 2),
    form('idle options', '', { plain: true, weight: 5 }),
    form('idle options', ', { timeout: 1 }', { races: 1 }),
    statement('cancelIdleCallback($idle);', { weight: 0.6 }),
  ],
};

const MESSAGES: Topic = {
  name: 'window messages',
  weight: 0.7,
  opening: [onWindowMessage, windowMessage],
  forms: [windowMessage, onWindowMessage, often(microtask, 2)],
};

const element = declaration("const @element = document.body.appendChild(document.createElement('div'));", {
  fresh: 0.05,
});
const observer = statement(
  'const @observer = new MutationObserver(() => { <often observer> });\n@observer.observe($element, { attributes: true[[|, childList: true, subtree: true]] });',
  { weight: 0.6 },
);
const mutate = statement("$element.setAttribute('title', 'new');", { weight: 4 });

const MUTATIONS: Topic = {
  name: 'mutations',
  weight: 1.5,
  opening: [observer, mutate],
  forms: [
    element,
    observer,
    mutate,
    often(microtask, 2),
    statement("$element.append(document.createElement('p'));"),
    statement('if ($element.firstChild) $element.firstChild.remove();', { weight: 0.4 }),
    statement('$observer.disconnect();', { weight: 0.8 }),
    statement('$observer.takeRecords();', { weight: 0.4 }),
    statement(
      "if (!$element.shadowRoot) {\nconst slot = $element.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));\nslot.addEventListener('slotchange', () => { <often slotchange> });\n}",
      { weight: 0.5 },
    ),
  ],
};

const onClick = statement(
  "<clicked>.addEventListener('[[click|click|click|change]]', $listener<listener options>);",
  {
    weight: 2,
  },
);
const clicks = [
  ...LISTENERS,
  onClick,
  often(microtask, 2),
  form('listener options', ', { capture: true }'),
  form('clicked', '$input', { plain: true }),
  form('clicked', 'document.body'),
  form('event', 'event.stopPropagation();', { weight: 0.4 }),
  form('event', 'event.preventDefault();', { weight: 0.3 }),
  statement('$input.click();'),
];
const INPUT = `const @input = document.body.appendChild([[${[
  "document.createElement('button')",
  "Object.assign(document.createElement('input'), { type: 'checkbox' })",
].join('|')}]]);`;

const CLICKS: Topic = {
  name: 'clicks',
  weight: 0.6,
  opening: [onClick, onClick],
  closing: [statement('$input.click();')],
  forms: [...clicks, declaration(INPUT)],
};

const USER_CLICKS: Topic = {
  name: "a user's click",
  weight: 0.4,
  alone: true,
  opening: [statement("$input.addEventListener('click', $listener);"), onClick],
  forms: [
    ...clicks,
    declaration(`${INPUT}\n@input.id = 'click-me';`, {
      races: 2,
      needs: ['trusted-click'],
    }),
  ],
};

const details = declaration(
  "const @details = document.body.appendChild(document.createElement('details'));\n@details.addEventListener('toggle', () => { <often toggle> });",
  { fresh: 0.3 },
);
const toggle = statement('$details.open = !$details.open;', { races: 0.6, weight: 3 });

/** Toggle events and rejections share the DOM manipulation task source. */
const TOGGLES: Topic = {
  ...REJECTIONS,
  name: 'toggles and rejections',
  weight: 0.7,
  forms: [...REJECTIONS.forms, details, toggle],
};

const ELEMENTS: Topic = {
  name: 'scripts and custom elements',
  weight: 0.7,
  forms: [
    often(microtask, 2),
    statement(
      "document.body.append(Object.assign(document.createElement('script'), {\nsrc: <script script>,\nasync: [[false|true]],\nonload: () => { <later load> },\n}));",
      { races: 1.5, needs: ['http-server'] },
    ),
    statement(
      'document.body.append(Object.assign(document.createElement(\'script\'), { textContent: "log(<label inline script>)" }));',
    ),
    statement(
      "if (!customElements.get('x-item')) {\ncustomElements.define('x-item', class extends HTMLElement {\nconnectedCallback() { <often connected> }\n});\n}",
      { weight: 2 },
    ),
    statement('setTimeout("log(<label string timer>)", 0);', { races: 1, weight: 0.4 }),
    statement("document.body.append(document.createElement('x-item'));", { weight: 2 }),
  ],
};

const iframe = declaration(
  "const @iframe = document.body.appendChild(document.createElement('iframe'));\nconst @child = @iframe.contentWindow;",
);
const onChildMessage = statement("$child.addEventListener('message', () => { <often child message> });", {
  weight: 0,
});

const IFRAMES: Topic = {
  name: 'iframes',
  weight: 0.5,
  opening: [onWindowMessage, onChildMessage],
  forms: [
    iframe,
    often(windowMessage, 1),
    often(frame, 1),
    statement("$child.postMessage(null, '*');", { races: 0.7, weight: 2 }),
    statement('$child.requestAnimationFrame(() => { <later child frame> });', { races: 1 }),
    statement('$child.setTimeout(() => { <later child timer> }, 0);', { races: 1 }),
    statement('$iframe.remove();', { weight: 0.7 }),
  ],
};

const CLOSING: Topic = {
  name: 'closing',
  forms: [
    statement('close();', { weight: 1.5 }),
    statement('importScripts(<script imported>);', { weight: 0.5 }),
    often(microtask, 2),
  ],
};

export const WORKER_TOPICS: readonly Topic[] = [FRAMES, SCHEDULER, WORKERS, CLOSING];

export const WINDOW_TOPICS: readonly Topic[] = [
  FRAMES,
  SCHEDULER,
  WORKERS,
  IDLE,
  MESSAGES,
  MUTATIONS,
  CLICKS,
  USER_CLICKS,
  TOGGLES,
  ELEMENTS,
  IFRAMES,
];
