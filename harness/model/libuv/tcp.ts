import { outside } from '../bridge.js';
import { Handle, type Status } from './handle.js';
import { type Descriptor, IoWatcher, POLLERR, POLLHUP, POLLOUT } from './io.js';
import type { Arrival, Loop, Part } from './loop.js';
import type { Snapshot } from './snapshot.js';
import type { StatusCallback } from './stream.js';

/** A TCP handle that can only connect to a loopback port on which nothing listens. */
export class Tcp extends Handle implements Descriptor, Part {
  readonly #watcher: IoWatcher;
  #connectCallback: StatusCallback | undefined;
  #refused = false;

  constructor(loop: Loop) {
    super(loop, 'TCP handle');
    this.#watcher = new IoWatcher(loop, this);
    loop.parts.push(this);
  }

  /**
   * uv__tcp_connect. On Linux, connect() itself only says that it is in progress.
   * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/tcp.c
   */
  connectRefused(callback: StatusCallback): Status {
    if (this.#connectCallback) return 'EALREADY';
    if (this.#refused) outside('connecting a TCP handle a second time');
    this.loop.run.reach('libuv/connect-refused');
    this.loop.activeRequests++;
    this.#connectCallback = callback;
    this.#watcher.start(POLLOUT);
    return 0;
  }

  /** The kernel may put off handling the packets, even on loopback. */
  arrivals(): Arrival[] {
    if (!this.#connectCallback || this.#refused || this.closing) return [];
    return [{ text: `the refusal reaches ${this.text}`, happen: () => (this.#refused = true) }];
  }

  readiness(): number {
    return this.#refused ? POLLOUT | POLLERR | POLLHUP : 0;
  }

  /**
   * uv__stream_connect.
   * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/stream.c
   */
  onEvents(): void {
    this.#watcher.stop(POLLOUT);
    this.#settle('ECONNREFUSED');
  }

  stop(): void {
    this.#watcher.close();
  }

  override finishClose(): void {
    this.loop.run.reach('libuv/close-settles-requests');
    this.#settle('ECANCELED');
    super.finishClose();
  }

  override snapshot(into: Snapshot): void {
    super.snapshot(into);
    into.add(this.#refused, !this.#connectCallback);
  }

  #settle(status: Status): void {
    const callback = this.#connectCallback;
    if (!callback) return;
    this.#connectCallback = undefined;
    this.loop.activeRequests--;
    callback(status);
  }
}
