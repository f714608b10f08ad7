// https://github.com/libuv/libuv/blob/v1.52.1/src/unix/stream.c
import { Handle, type Status } from './handle.js';
import { type Descriptor, IoWatcher, POLLERR, POLLHUP, POLLIN, POLLOUT } from './io.js';
import type { Loop } from './loop.js';
import type { Snapshot } from './snapshot.js';
import type { Socket } from './socket.js';

export type StatusCallback = (status: Status) => void;
export type ReadCallback = (status: Status, text?: string) => void;

interface Write {
  text: string;
  callback: StatusCallback;
  status: Status;
}

/** A pipe handle on one end of a socket pair. It is active while it reads. */
export class Stream extends Handle implements Descriptor {
  readonly #socket: Socket;
  readonly #watcher: IoWatcher;
  readonly #writeQueue: Write[] = [];
  readonly #completedWrites: Write[] = [];
  /** A write that failed still counts until its callback, and so holds back the next. */
  #writeQueueSize = 0;
  #shutdownCallback: StatusCallback | undefined;
  #readCallback: ReadCallback = () => {};
  #readable = true;
  #writable = true;

  constructor(loop: Loop, socket: Socket, what: string) {
    super(loop, what);
    this.#socket = socket;
    this.#watcher = new IoWatcher(loop, this);
  }

  /** uv_write2. */
  write(text: string, callback: StatusCallback): Status {
    if (!this.#writable) return 'EPIPE';
    this.loop.run.reach('libuv/write-order');
    this.loop.activeRequests++;
    const emptyQueue = this.#writeQueueSize === 0;
    this.#writeQueueSize += text.length;
    this.#writeQueue.push({ text, callback, status: 0 });
    if (emptyQueue) this.#write();
    else this.#watcher.start(POLLOUT);
    return 0;
  }

  /** uv_shutdown. */
  shutdown(callback: StatusCallback): Status {
    if (!this.#writable) return 'ENOTCONN';
    this.loop.activeRequests++;
    this.#shutdownCallback = callback;
    this.#writable = false;
    if (!this.loop.rules.pendingAfterPoll) this.#watcher.start(POLLOUT);
    else if (this.#writeQueue.length === 0) this.#watcher.feed();
    return 0;
  }

  /** uv_read_start. */
  readStart(callback: ReadCallback): Status {
    if (this.active) return 'EALREADY';
    if (!this.#readable) return 'ENOTCONN';
    this.#readCallback = callback;
    this.#watcher.start(POLLIN);
    this.active = true;
    return 0;
  }

  /** uv_read_stop. */
  readStop(): void {
    if (!this.active) return;
    this.loop.run.reach('libuv/read-stop');
    this.#watcher.stop(POLLIN);
    this.active = false;
  }

  /** uv__stream_close. */
  stop(): void {
    this.#watcher.close();
    this.active = false;
    this.#socket.close();
  }

  /** uv__stream_destroy. */
  override finishClose(): void {
    this.loop.run.reach('libuv/close-settles-requests');
    for (const write of this.#writeQueue.splice(0))
      this.#completedWrites.push({ ...write, status: 'ECANCELED' });
    this.#writeCallbacks();
    this.#drain();
    super.finishClose();
  }

  readiness(): number {
    return this.#socket.readiness();
  }

  /** uv__stream_io. */
  onEvents(events: number): void {
    const gotData = (events & (POLLIN | POLLERR | POLLHUP)) !== 0 && this.active && this.#read();
    if (gotData && events & POLLHUP && this.active && !this.loop.rules.eofNeedsEmptyRead) this.#eof();
    if (this.closing || !(events & (POLLOUT | POLLERR | POLLHUP))) return;
    this.#write();
    this.#writeCallbacks();
    if (this.#writeQueue.length === 0) this.#drain();
  }

  override snapshot(into: Snapshot): void {
    super.snapshot(into);
    into.add(
      this.#watcher.wanted,
      this.#writeQueue.length,
      this.#completedWrites.length,
      !this.#shutdownCallback,
    );
    this.#socket.snapshot(into);
  }

  /** uv__read. All that the model lets a socket hold fits one buffer, so there is never a second read. */
  #read(): boolean {
    const result = this.#socket.read();
    this.loop.run.reach('libuv/read-in-poll', `${this.text} reads`);
    if (typeof result === 'object') this.#readCallback(0, result.text);
    else if (result === 'EOF') this.#eof();
    else if (result !== 'EAGAIN') {
      this.#readable = this.#writable = false;
      this.#readCallback(result);
      this.readStop();
    }
    return typeof result === 'object';
  }

  /** uv__stream_eof. */
  #eof(): void {
    this.#watcher.stop(POLLIN);
    this.active = false;
    this.#readCallback('EOF');
  }

  /** uv__write, with uv__write_req_finish. */
  #write(): void {
    for (let write = this.#writeQueue[0]; write; write = this.#writeQueue[0]) {
      const status = this.#socket.write(write.text);
      if (status === 'EAGAIN') return this.#watcher.start(POLLOUT);
      this.loop.run.reach('libuv/write-callback-deferred');
      this.#writeQueue.shift();
      this.#completedWrites.push({ ...write, status });
      this.#watcher.feed();
      if (status !== 0) {
        this.loop.run.reach('libuv/write-after-failure');
        return this.#watcher.stop(POLLOUT);
      }
      this.#writeQueueSize -= write.text.length;
    }
  }

  /** uv__write_callbacks. */
  #writeCallbacks(): void {
    for (const { text, callback, status } of this.#completedWrites.splice(0)) {
      this.loop.activeRequests--;
      if (status !== 0) this.#writeQueueSize -= text.length;
      callback(status);
    }
  }

  /** uv__drain. */
  #drain(): void {
    if (!this.closing) this.#watcher.stop(POLLOUT);
    const callback = this.#shutdownCallback;
    if (!callback) return;
    this.loop.run.reach('libuv/shutdown-after-writes');
    this.#shutdownCallback = undefined;
    this.loop.activeRequests--;
    this.#socket.shutdown();
    callback(this.closing ? 'ECANCELED' : 0);
  }
}
