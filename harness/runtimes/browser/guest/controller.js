// The harness's page in a driven browser: it takes commands, runs one program at a time, and reports.
import { runInPage } from './in-page.js';
import { nextTask, queueTask } from './turns.js';

/** Far past the runner's limits on a log. They keep a log that never yields from filling the memory. */
const MOST_LABELS = 50_000;
const MOST_CHARACTERS = 32 * 1024 * 1024;

/**
 * @typedef {import('../messages.js').Command} Command
 * @typedef {import('../messages.js').Report} Report
 */

/**
 * @param {(report: Report) => void} send Sends at once, so that labels get out of a page that then hangs.
 * @returns {(command: Command) => void}
 */
export function controller(send) {
  /** @type {Map<number, (value: boolean) => void>} */
  const questions = new Map();
  let lastQuestion = 0;
  let stopping = new AbortController();

  /**
   * @param {import('../messages.js').Question} question
   * @returns {Promise<boolean>}
   */
  function ask(question) {
    const id = ++lastQuestion;
    send({ kind: 'question', id, question });
    return new Promise((resolve) => questions.set(id, resolve));
  }

  /** @param {import('../messages.js').RunCommand} command */
  async function run({ program, scope, layout, loadingUrl, clickTarget }) {
    const historyLength = history.length;
    let labels = 0;
    let characters = 0;
    stopping = new AbortController();

    /** @type {import('./in-page.js').PageWatch} */
    const watch = {
      signal: stopping.signal,
      started: () => send({ kind: 'started' }),
      faulted: (ending) => send({ kind: 'fault', ending }),
      mayEnd: () => ask({ about: 'may-end' }),
      label(text) {
        characters += text.length;
        if (++labels <= MOST_LABELS && characters <= MOST_CHARACTERS) return send({ kind: 'label', text });
        send({ kind: 'end', ending: { kind: 'error', message: 'the log is too long' } });
        stopping.abort();
      },
    };
    const ending = await runInPage(program, watch, {
      scope,
      layout,
      // Asked over HTTP, the question queues up behind the case's own requests.
      wasLoading: loadingUrl ? async () => (await fetch(loadingUrl)).json() : undefined,
      click: clickTarget ? { id: clickTarget, at: (point) => ask({ about: 'click', point }) } : undefined,
    });
    send({ kind: 'end', ending });
    await nextTask();
    questions.clear();
    send({ kind: 'idle', clean: history.length === historyLength });
  }

  send({ kind: 'idle', clean: true });

  return (command) => {
    if (command.kind === 'run') void run(command);
    else if (command.kind === 'stop') stopping.abort();
    else questions.get(command.id)?.(command.value);
  };
}

/** Takes its commands from the server that the page came from. */
export function controlBySocket() {
  // Cookies are the one kind of storage that a new port does not leave behind.
  for (const cookie of document.cookie.split('; ').filter(Boolean)) {
    document.cookie = `${cookie}; path=/; max-age=0`;
  }
  const socket = new WebSocket(location.href.replace(/^http/, 'ws'));
  const send = socket.send.bind(socket);
  const { parse, stringify } = JSON;
  socket.onopen = () => {
    const obey = controller((report) => send(stringify(report)));
    socket.onmessage = ({ data }) => obey(parse(data));
  };
}

/**
 * Takes its commands from a driver, which calls `$tickcheckExchange` again and again. Each is obeyed in
 * a task of the page's own, never inside the driver's script.
 */
export function controlByDriver() {
  /** @type {Report[]} */
  const reports = [];
  const obey = controller((report) => reports.push(report));
  const { parse, stringify } = JSON;

  /** @param {string} commands */
  function $tickcheckExchange(commands) {
    for (const command of parse(commands)) queueTask(() => obey(command));
    return stringify(reports.splice(0));
  }
  Object.assign(globalThis, { $tickcheckExchange });
}
