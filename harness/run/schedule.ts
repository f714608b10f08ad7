/**
 * Runs `work` on every item in order, at most `jobs` at once. After a failure or an abort it starts
 * nothing more, and it settles only when all that it started has.
 */
export async function inParallel<Item>(
  items: Iterable<Item>,
  { jobs, signal }: { jobs: number; signal?: AbortSignal | undefined },
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const lane = async () => {
    while (failures.length === 0 && !signal?.aborted) {
      const next = queue.next();
      if (next.done) return;
      await work(next.value).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: jobs }, lane));
  if (failures.length > 0) throw failures[0];
}
