const pending = new Set<() => void>();

// Last first: npm is ended before its folder is removed.
process.on('exit', () => [...pending].reverse().forEach((undo) => undo()));

/** Runs `undo` if the process exits before the returned function is called. */
export function undoAtExit(undo: () => void): () => void {
  pending.add(undo);
  return () => pending.delete(undo);
}
