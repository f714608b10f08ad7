/** What a case, clause or baseline file may hold. Past these it is refused before it costs time. */
export const LIMITS = {
  bytes: 1024 * 1024,
  depth: 32,
  aliases: 100,
} as const;
