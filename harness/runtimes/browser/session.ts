import { messageOf } from '../../suite/problem.js';
import { clickActions, START_LIMIT, type Browser } from './browser.js';
import type { Point } from './guest/in-page.js';

/** A server that is still busy with a hung page goes on to end the session without us. */
const CLOSE_LIMIT = 10_000;

interface Created {
  sessionId: string;
  capabilities: { browserName?: string; browserVersion?: string; platformName?: string };
}

/** Sends one command of the WebDriver protocol (https://w3c.github.io/webdriver/#endpoints). */
export async function request<Value>(
  url: URL,
  method: 'GET' | 'POST' | 'DELETE',
  body?: object,
  signal = AbortSignal.timeout(START_LIMIT),
): Promise<Value> {
  const headers: Record<string, string> = { 'content-type': 'application/json; charset=utf-8' };
  if (url.username || url.password) {
    headers.authorization = `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`;
  }
  const options = { method, headers, signal, body: body && JSON.stringify(body) };
  const response = await fetch(url.origin + url.pathname + url.search, options).catch((error: unknown) => {
    throw new Error(messageOf((error instanceof Error && error.cause) || error));
  });
  const reply = (await response.json().catch(() => undefined)) as {
    value?: Value & { message?: string };
  } | null;
  if (reply?.value === undefined) throw new Error(`its answer (HTTP ${response.status}) is not WebDriver's`);
  if (!response.ok) throw new Error(reply.value?.message?.split('\n')[0] ?? `HTTP ${response.status}`);
  return reply.value;
}

export function below(url: URL, path: string): URL {
  const child = new URL(url);
  child.pathname = `${url.pathname.replace(/\/$/, '')}/${path}`;
  return child;
}

/** A classic WebDriver session. */
export class Session implements Browser {
  readonly version: string;

  private constructor(
    private readonly url: URL,
    readonly capabilities: Created['capabilities'],
  ) {
    this.version = capabilities.browserVersion || 'unknown';
  }

  /** @param wanted Plain capabilities, or an object with `alwaysMatch` and `firstMatch`. */
  static async create(server: URL, wanted: Record<string, unknown>): Promise<Session> {
    const capabilities = 'alwaysMatch' in wanted || 'firstMatch' in wanted ? wanted : { alwaysMatch: wanted };
    const created = await request<Created | null>(below(server, 'session'), 'POST', { capabilities });
    if (!created?.sessionId) throw new Error('it gave no session');
    return new Session(below(server, `session/${created.sessionId}`), created.capabilities);
  }

  #post<Value>(command: string, body: object): Promise<Value> {
    return request(below(this.url, command), 'POST', body);
  }

  async open(url: string): Promise<void> {
    const { handle } = await this.#post<{ handle: string }>('window/new', { type: 'tab' });
    await request(below(this.url, 'window'), 'DELETE');
    await this.#post('window', { handle });
    await this.#post('url', { url });
    // A new window may keep the focus in its address bar, and then a page gets no focus events.
    if (!(await this.execute('return document.hasFocus();'))) await this.click({ x: 1, y: 1 });
  }

  async click(point: Point): Promise<void> {
    await this.#post('actions', { actions: clickActions(point) });
  }

  execute<Value>(script: string, ...args: unknown[]): Promise<Value> {
    return this.#post('execute/sync', { script, args });
  }

  async close(): Promise<void> {
    // A session that has crashed is gone already.
    await request(this.url, 'DELETE', undefined, AbortSignal.timeout(CLOSE_LIMIT)).catch(() => {});
  }
}
