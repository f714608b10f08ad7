/** @typedef {{ exceptions: { message: string }[] }} Trace What a tail worker is told of a request. */

/**
 * How workerd ends a request that has nothing left to wait for. Here it means that the loop has drained.
 *
 * @param {{ message: string }} error
 */
export function isDrained({ message }) {
  return /code had hung|will never generate a response/.test(message);
}

/**
 * The first uncaught exception's message, if there was one.
 *
 * @param {Trace[]} traces
 */
export function uncaughtIn(traces) {
  const uncaught = traces.flatMap(({ exceptions }) => exceptions).find((error) => !isDrained(error));
  return uncaught?.message.split('\n')[0];
}
