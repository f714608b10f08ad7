/** Takes an item out of a queue, and tells whether it was there. */
export function removeFrom<T>(queue: T[], item: T): boolean {
  const index = queue.indexOf(item);
  if (index >= 0) queue.splice(index, 1);
  return index >= 0;
}

/** Takes items from the front until none is left. The queue may change on the way. */
export function* draining<T>(queue: T[]): Generator<T> {
  while (queue.length > 0) yield queue.shift() as T;
}
