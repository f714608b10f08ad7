import { describePlace, type Place } from '../bridge.js';
import type { Loop } from './loop.js';
import type { Snapshot } from './snapshot.js';

/** 0, or the name of libuv's error. */
export type Status = 0 | `E${string}`;

/** A thing in words, with the line that made it: "the timer from line 3". */
export function named(what: string, place: Place | undefined): string {
  return place ? `the ${what} from ${describePlace(place)}` : `the ${what}`;
}

/**
 * uv_handle_t.
 * https://docs.libuv.org/en/v1.x/handle.html
 */
export abstract class Handle {
  readonly id: number;
  /** For traces and explanations. */
  text: string;
  active = false;
  referenced = true;
  closing = false;
  #closeCallback: (() => void) | undefined;

  constructor(
    readonly loop: Loop,
    what: string,
  ) {
    this.id = loop.handlesMade++;
    this.text = named(what, loop.run.place);
    loop.handles.add(this);
  }

  /**
   * uv_ref and uv_unref.
   * https://docs.libuv.org/en/v1.x/handle.html#refcount
   */
  setReferenced(referenced: boolean): void {
    this.loop.run.reach('libuv/unref');
    this.referenced = referenced;
  }

  /**
   * uv_close.
   * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/core.c
   */
  close(callback?: () => void): void {
    this.loop.run.reach('libuv/close-is-deferred');
    if (this.loop.run.phase === 'close') this.loop.run.reach('libuv/close-batch');
    this.closing = true;
    this.#closeCallback = callback;
    this.stop();
    this.loop.closingHandles.unshift(this);
  }

  /**
   * uv__finish_close.
   * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/core.c
   */
  finishClose(): void {
    this.referenced = false;
    this.loop.handles.delete(this);
    if (!this.#closeCallback) return;
    this.loop.run.reach('libuv/close-is-deferred', `${this.text} has closed`);
    this.#closeCallback();
  }

  abstract stop(): void;

  snapshot(into: Snapshot): void {
    into.add(this.id, this.active, this.referenced, this.closing);
  }
}

/**
 * uv__run_closing_handles.
 * https://github.com/libuv/libuv/blob/v1.52.1/src/unix/core.c
 */
export function runClosingHandles(loop: Loop): void {
  loop.run.phase = 'close';
  const batch = loop.closingHandles;
  loop.closingHandles = [];
  if (batch.length > 1) loop.run.reach('libuv/close-newest-first');
  for (const handle of batch) handle.finishClose();
}
