/**
 * @typedef {typeof import('koffi')} Koffi
 * @typedef {object} Pointer
 * @typedef {(...args: unknown[]) => number} CFunction
 * @typedef {ReturnType<typeof openLibrary>} Library
 * @typedef {object} Ends The two ways in which the binding ends a run. Neither returns.
 * @property {(thrown: unknown) => never} error
 * @property {(reason: string) => never} unsupported
 */

/**
 * The C side of libuv: its functions, its memory and its callbacks.
 *
 * @param {Koffi} koffi
 * @param {string | null} path A shared library, or null for the copy inside this Node.
 * @param {Ends} ends
 */
export function openLibrary(koffi, path, ends) {
  // Without `deep`, a shared library's calls to its own functions would land in Node's copy.
  const library = path === null ? koffi.load(null) : koffi.load(path, { deep: true });
  /** @type {Record<string, CFunction>} */
  const declared = Object.create(null);

  /**
   * Calls a function by its C prototype. They are looked up on first use, since old releases lack some.
   * @param {string} prototype
   * @param {unknown[]} args
   */
  function call(prototype, ...args) {
    const known = declared[prototype];
    if (known) return known(...args);
    try {
      declared[prototype] = library.func(prototype);
    } catch (error) {
      return ends.unsupported(`this libuv lacks ${prototype} (${String(error)})`);
    }
    return call(prototype, ...args);
  }

  /**
   * Zeroed memory. It is never freed, so no mistake in a case can leave libuv with a dangling pointer.
   * @param {number} size
   * @returns {Pointer}
   */
  const allocate = (size) => koffi.alloc('uint8_t', size);

  /**
   * libuv's result as a case sees it: 0, or the name of the error.
   * @param {number} code
   */
  const status = (code) => (code < 0 ? String(call('const char *uv_err_name(int)', code)) : 0);

  /**
   * One C callback that serves any number of handles or requests, told apart by its first argument.
   * @param {string[]} parameters The C types after the first.
   */
  function callbackType(...parameters) {
    /** @type {Record<string, (...args: never[]) => void>} */
    const listeners = Object.create(null);
    /** @type {(subject: Pointer, ...args: never[]) => void} */
    const dispatch = (subject, ...args) => {
      const listener = listeners[`${koffi.address(subject)}`];
      try {
        if (listener) listener(...args);
      } catch (error) {
        // An exception cannot unwind through libuv's frames.
        ends.error(error);
      }
    };
    const pointer = koffi.register(dispatch, koffi.pointer(koffi.proto('void', ['void *', ...parameters])));
    /** @type {(subject: Pointer, listener: (...args: never[]) => void) => Pointer} */
    return (subject, listener) => {
      listeners[`${koffi.address(subject)}`] = listener;
      return pointer;
    };
  }

  return { koffi, call, allocate, status, callbackType, unsupported: ends.unsupported };
}

/**
 * @template T
 * @param {T} callback
 * @param {string} method
 */
export function expectCallback(callback, method) {
  if (typeof callback !== 'function') throw new TypeError(`${method} takes a function as its callback`);
  return callback;
}

/**
 * @param {number} ms
 * @param {string} method
 */
export function expectMilliseconds(ms, method) {
  if (!Number.isSafeInteger(ms) || ms < 0)
    throw new TypeError(`${method} takes whole milliseconds, 0 or more`);
  return ms;
}
