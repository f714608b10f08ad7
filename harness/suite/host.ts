export const HOSTS = ['ecmascript', 'web', 'window', 'worker', 'node', 'libuv'] as const;

export type Host = (typeof HOSTS)[number];

/** On these hosts the loop may never drain, so a case can also end by falling quiet. */
export function isHtmlHost(host: Host): boolean {
  return host === 'web' || host === 'window' || host === 'worker';
}
