import { HANDLE_TYPES } from './handle.js';
import { expectCallback } from './library.js';

/**
 * @typedef {import('./library.js').Pointer} Pointer
 * @typedef {(status: string | 0, text?: string) => void} Done
 */

/** uv_req_type */
const REQUEST_TYPES = { connect: 2, write: 3, shutdown: 4, fs: 6 };
const SOCK_STREAM = 1;
const UV_NONBLOCK_PIPE = 0x40;
const READ_SIZE = 65536;
const SOCKADDR_SIZE = 16;

/**
 * Streams, sockets and the thread pool.
 *
 * @param {import('./library.js').Library} library
 * @param {Pointer} loop
 * @param {import('./handle.js').MakeHandle} makeHandle
 */
export function requests({ koffi, call, allocate, status, callbackType, unsupported }, loop, makeHandle) {
  const onDone = callbackType('int');
  const onFsDone = callbackType();
  const onAllocate = callbackType('size_t', 'void *');
  const onRead = callbackType('intptr_t', 'void *');
  const Buf = koffi.struct('uv_buf_t', { base: 'void *', len: 'size_t' });

  /** @param {keyof typeof REQUEST_TYPES} type */
  const newRequest = (type) => allocate(call('size_t uv_req_size(int)', REQUEST_TYPES[type]));

  /** @type {(request: Pointer, callback: Done | undefined, method: string) => Pointer} */
  function reportTo(request, callback = () => {}, method) {
    expectCallback(callback, method);
    return onDone(request, (/** @type {number} */ code) => callback(status(code)));
  }

  /** @param {number} descriptor */
  function stream(descriptor) {
    const { common, open, stopWith } = makeHandle('pipe', (pointer) =>
      call('int uv_pipe_init(void *, void *, int)', loop, pointer, 0),
    );
    call('int uv_pipe_open(void *, int)', open('open'), descriptor);
    const inbox = allocate(READ_SIZE);
    /** @type {Done} */
    let reader;
    const lend = onAllocate(open('open'), (_size, /** @type {Pointer} */ buffer) =>
      koffi.encode(buffer, Buf, { base: inbox, len: READ_SIZE }),
    );
    const read = onRead(open('open'), (/** @type {number} */ length) => {
      // A length of 0 is libuv's way to hand back a buffer that it did not need.
      if (length > 0) reader(0, Buffer.from(koffi.decode(inbox, 'uint8_t', length)).toString());
      else if (length < 0) reader(status(length));
    });

    return {
      ...common,
      /** @type {(text: string, callback?: Done) => string | 0} */
      write(text, callback) {
        if (typeof text !== 'string') throw new TypeError('write() takes a string');
        const bytes = Buffer.from(text);
        const buffer = { base: allocate(bytes.length + 1), len: bytes.length };
        if (bytes.length > 0) koffi.encode(buffer.base, 'uint8_t', bytes, bytes.length);
        const request = newRequest('write');
        const prototype = 'int uv_write(void *, void *, const uv_buf_t *, unsigned int, void *)';
        return status(
          call(prototype, request, open('write'), buffer, 1, reportTo(request, callback, 'write()')),
        );
      },
      /** @param {Done} [callback] */
      shutdown(callback) {
        const request = newRequest('shutdown');
        const done = reportTo(request, callback, 'shutdown()');
        return status(call('int uv_shutdown(void *, void *, void *)', request, open('shutdown'), done));
      },
      /** @param {Done} callback */
      readStart(callback) {
        expectCallback(callback, 'readStart()');
        const result = status(
          call('int uv_read_start(void *, void *, void *)', open('readStart'), lend, read),
        );
        if (result === 0) reader = callback;
        return result;
      },
      readStop: stopWith('uv_read_stop'),
    };
  }

  function pipePair() {
    if (process.platform === 'win32') unsupported('uv.pipePair() needs Unix sockets');
    const ends = new Int32Array(2);
    const prototype = 'int uv_socketpair(int, int, _Out_ int *, int, int)';
    const failure = status(call(prototype, SOCK_STREAM, 0, ends, UV_NONBLOCK_PIPE, UV_NONBLOCK_PIPE));
    if (failure) throw new Error(`uv_socketpair failed with ${failure}`);
    return Array.from(ends, stream);
  }

  /** A loopback port that this process has bound and does not listen on. Its handle is on a loop of its own. */
  function closedAddress() {
    const otherLoop = allocate(call('size_t uv_loop_size()'));
    const holder = allocate(call('size_t uv_handle_size(int)', HANDLE_TYPES.tcp));
    const address = allocate(SOCKADDR_SIZE);
    const failure = status(
      call('int uv_loop_init(void *)', otherLoop) ||
        call('int uv_tcp_init(void *, void *)', otherLoop, holder) ||
        call('int uv_ip4_addr(const char *, int, void *)', '127.0.0.1', 0, address) ||
        call('int uv_tcp_bind(void *, void *, unsigned int)', holder, address, 0) ||
        call('int uv_tcp_getsockname(void *, void *, _Inout_ int *)', holder, address, [SOCKADDR_SIZE]),
    );
    if (failure) throw new Error(`no loopback port could be bound: ${failure}`);
    // The BSDs ignore a connection to a bound port, rather than refuse it.
    if (process.platform !== 'linux') call('void uv_close(void *, void *)', holder, null);
    return address;
  }

  /** @type {Pointer | undefined} */
  let refusing;

  function tcp() {
    const { common, open } = makeHandle('tcp');
    return {
      ...common,
      /** @param {Done} [callback] */
      connectRefused(callback) {
        refusing = refusing || closedAddress();
        const request = newRequest('connect');
        const done = reportTo(request, callback, 'connectRefused()');
        const prototype = 'int uv_tcp_connect(void *, void *, void *, void *)';
        return status(call(prototype, request, open('connectRefused'), refusing, done));
      },
    };
  }

  /** @type {(path: string, callback: Done) => { cancel(): string | 0 }} */
  function fsStat(path, callback) {
    if (typeof path !== 'string') throw new TypeError('uv.fsStat() takes a path');
    expectCallback(callback, 'uv.fsStat()');
    const request = newRequest('fs');
    let over = false;
    const done = onFsDone(request, () => {
      over = true;
      const result = status(call('intptr_t uv_fs_get_result(void *)', request));
      call('void uv_fs_req_cleanup(void *)', request);
      callback(result);
    });
    const failure = status(
      call('int uv_fs_stat(void *, void *, const char *, void *)', loop, request, path, done),
    );
    if (failure) throw new Error(`uv_fs_stat failed with ${failure}`);
    // Once its callback has run, a request is no longer libuv's to look at.
    return { cancel: () => (over ? 'EBUSY' : status(call('int uv_cancel(void *)', request))) };
  }

  return { pipePair, tcp, fsStat };
}
