/**
 * setInterval of timers/promises. The engine runs this function's text, so it can use nothing around it.
 * https://github.com/nodejs/node/blob/v26.15.1/lib/timers/promises.js
 *
 * @param {() => Omit<import('../timers/promises.js').Rounds, 'next'> & { next(): Promise<void> }} begin
 * @param {unknown} value
 */
export async function* interval(begin, value) {
  const rounds = begin();
  try {
    while (!rounds.aborted()) {
      if (!rounds.anyDue()) await rounds.next();
      for (; rounds.anyDue(); rounds.taken()) yield value;
    }
    throw rounds.abortError();
  } finally {
    rounds.end();
  }
}
