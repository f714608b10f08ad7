// One end of a Unix socket pair, as Linux has it.
// https://man7.org/linux/man-pages/man7/unix.7.html
import { outside } from '../bridge.js';
import { POLLERR, POLLHUP, POLLIN, POLLOUT } from './io.js';
import type { Snapshot } from './snapshot.js';

// The size of a socket's buffer is a setting. So much unread text, in so many writes, surely fits in it...
const SURE_LENGTH = 8192;
const SURE_WRITES = 64;
// ...and one write of this length surely does not.
const FLOOD_LENGTH = 2 ** 20;

export class Socket {
  #peer: Socket = this;
  #unread: string[] = [];
  /** The peer has filled the buffer with the start of a longer write. */
  #flooded = false;
  #shut = false;
  #closed = false;
  #reset = false;

  static pair(): [Socket, Socket] {
    const [a, b] = [new Socket(), new Socket()];
    [a.#peer, b.#peer] = [b, a];
    return [a, b];
  }

  readiness(): number {
    const peer = this.#peer;
    const readable = this.#unread.length > 0 || this.#flooded || peer.#shut;
    const hungUp = peer.#closed || (this.#shut && peer.#shut);
    const writable = peer.#closed || !peer.#flooded;
    return (
      (readable ? POLLIN : 0) |
      (writable ? POLLOUT : 0) |
      (hungUp ? POLLHUP : 0) |
      (this.#reset ? POLLERR : 0)
    );
  }

  write(text: string): 0 | 'EAGAIN' | 'EPIPE' {
    const peer = this.#peer;
    if (peer.#closed) return 'EPIPE';
    peer.#flooded ||= text.length >= FLOOD_LENGTH;
    if (peer.#flooded) return 'EAGAIN';
    if (text !== '') peer.#unread.push(text);
    if (peer.#unread.length > SURE_WRITES || peer.#unread.join('').length > SURE_LENGTH) {
      outside("a write that may or may not fill a socket's buffer");
    }
    return 0;
  }

  read(): { text: string } | 'EAGAIN' | 'EOF' | 'ECONNRESET' {
    if (this.#flooded) outside("reading a write that is longer than a socket's buffer");
    if (this.#unread.length > 0) return { text: this.#unread.splice(0).join('') };
    if (!this.#reset) return this.#peer.#shut ? 'EOF' : 'EAGAIN';
    this.#reset = false;
    return 'ECONNRESET';
  }

  shutdown(): void {
    this.#shut = true;
  }

  close(): void {
    this.#shut = this.#closed = true;
    this.#peer.#reset = this.#unread.length > 0 || this.#flooded;
  }

  snapshot(into: Snapshot): void {
    into.add(JSON.stringify(this.#unread), this.#flooded, this.#shut, this.#reset);
  }
}
