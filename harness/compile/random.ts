import { createHash } from 'node:crypto';

/** Numbers in [0, 1) that depend on `key` alone, so that they survive a change of selection or of order. */
export function seededRandom(key: string): () => number {
  let block = Buffer.alloc(0);
  let blocks = 0;
  return () => {
    if (block.length === 0) block = createHash('sha512').update(`${blocks++}:${key}`).digest();
    const value = block.readUInt32BE() / 2 ** 32;
    block = block.subarray(4);
    return value;
  };
}
