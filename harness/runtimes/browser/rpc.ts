interface Reply {
  id?: number;
  result?: unknown;
  error?: string | { message: string };
  message?: string;
  method?: string;
  params?: Record<string, unknown>;
}

/** Commands and their replies, which the Chrome DevTools Protocol and WebDriver BiDi frame alike. */
export class Rpc {
  onEvent: ((method: string, params: Record<string, unknown>) => void) | undefined;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;
  #closed = false;

  constructor(private readonly write: (text: string) => void) {}

  async call<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    if (this.#closed) throw new Error(`${method}: the browser has gone`);
    const id = ++this.#lastId;
    const { result, error, message } = await new Promise<Reply>((resolve) => {
      this.#waiting.set(id, resolve);
      this.write(JSON.stringify({ id, method, params, sessionId }));
    });
    this.#waiting.delete(id);
    if (error) throw new Error(`${method}: ${typeof error === 'string' ? message || error : error.message}`);
    return result as Result;
  }

  receive(text: string): void {
    const reply = JSON.parse(text) as Reply;
    if (reply.id !== undefined) this.#waiting.get(reply.id)?.(reply);
    else if (reply.method) this.onEvent?.(reply.method, reply.params ?? {});
  }

  close(): void {
    this.#closed = true;
    this.#waiting.forEach((settle) => settle({ error: 'the browser has gone' }));
  }
}
