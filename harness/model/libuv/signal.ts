// https://github.com/libuv/libuv/blob/v1.52.1/src/unix/signal.c
import { Handle } from './handle.js';
import { type Descriptor, IoWatcher, POLLIN } from './io.js';
import type { Loop, Part } from './loop.js';
import type { Snapshot } from './snapshot.js';

export const SIGNALS = ['SIGUSR2', 'SIGHUP', 'SIGINT', 'SIGTERM', 'SIGWINCH'];

/** A loop's signal pipe, and the process's handlers that write to it. */
export class SignalPipe implements Descriptor, Part {
  readonly text = 'the signal pipe';
  readonly runsLast = true;
  readonly messages: { handle: Signal; name: string }[] = [];
  /** The installed handlers: signal → whether the first delivery removes it. */
  readonly handlers = new Map<string, boolean>();
  /** libuv orders handles by address, of which nothing is known until a signal shows it. */
  readonly #byAddress: Signal[] = [];

  constructor(readonly loop: Loop) {
    new IoWatcher(loop, this).start(POLLIN);
    loop.parts.push(this);
  }

  handlesFor(name: string): Signal[] {
    return [...this.loop.handles]
      .filter((handle) => handle instanceof Signal)
      .filter(({ signal }) => signal === name);
  }

  /** uv__signal_handler, or else the signal's default action. */
  raise(name: string): void {
    const resets = this.handlers.get(name);
    if (resets === undefined)
      return name === 'SIGWINCH' ? undefined : this.loop.run.fail(`killed by ${name}`);
    if (resets) this.handlers.delete(name);
    const handles = this.handlesFor(name);
    if (handles.length > 1) for (const handle of handles) this.#placeByAddress(handle);
    const rank = (handle: Signal) => this.#byAddress.indexOf(handle);
    handles.sort((a, b) => Number(a.oneshot) - Number(b.oneshot) || rank(a) - rank(b));
    for (const handle of handles) this.messages.push({ handle, name });
  }

  readiness(): number {
    return this.messages.length > 0 ? POLLIN : 0;
  }

  /** uv__signal_event. */
  onEvents(): void {
    const { run } = this.loop;
    run.reach('libuv/signal-last-in-poll');
    for (const { handle, name } of this.messages.splice(0)) {
      run.reach('libuv/signal-callback', `${name} has come for ${handle.text}`);
      if (handle.signal === name) handle.callback();
      if (!handle.oneshot) continue;
      run.reach('libuv/signal-oneshot');
      handle.stop();
    }
  }

  snapshot(into: Snapshot): void {
    into.add(...this.messages.flatMap(({ handle, name }) => [handle.id, name]));
    into.add(...this.#byAddress.map(({ id }) => id), ...[...this.handlers].flat());
  }

  #placeByAddress(handle: Signal): void {
    const known = this.#byAddress;
    if (known.includes(handle)) return;
    const position = this.loop.run.choose([known.length, ...known.keys()], (index) =>
      known[index]
        ? `${handle.text} lies before ${known[index].text} in memory`
        : `${handle.text} lies last in memory`,
    );
    known.splice(position, 0, handle);
  }
}

export class Signal extends Handle {
  signal: string | undefined;
  /** As in libuv, starting the handle again does not clear this. */
  oneshot = false;
  callback: () => void = () => {};

  constructor(readonly pipe: SignalPipe) {
    super(pipe.loop, 'signal handle');
  }

  /** uv__signal_start. */
  start(callback: () => void, name: string, oneshot: boolean): void {
    this.callback = callback;
    if (this.signal === name) return;
    this.stop();
    const others = this.pipe.handlesFor(name);
    if (others.length === 0 || (!oneshot && others.every((other) => other.oneshot))) {
      this.pipe.handlers.set(name, oneshot);
    }
    this.signal = name;
    this.oneshot ||= oneshot;
    this.active = true;
  }

  /** uv__signal_stop. */
  stop(): void {
    const name = this.signal;
    if (name === undefined) return;
    this.signal = undefined;
    this.active = false;
    const others = this.pipe.handlesFor(name);
    if (others.length === 0) this.pipe.handlers.delete(name);
    else if (!this.oneshot && others.every((other) => other.oneshot)) this.pipe.handlers.set(name, true);
  }

  override finishClose(): void {
    if (!this.pipe.messages.some(({ handle }) => handle === this)) return super.finishClose();
    this.loop.run.reach(
      'libuv/signal-delays-close',
      `${this.text} has a signal on its way, and cannot close yet`,
    );
    this.loop.closingHandles.unshift(this);
  }
}
