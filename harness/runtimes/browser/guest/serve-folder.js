import { pathOf, respond } from './http.js';

/**
 * Serves a saved program on loopback, and prints the address to open.
 *
 * @param {string[]} names The files beside this one that may be served.
 * @param {string} page
 */
export async function serveFolder(names, page) {
  const { readFileSync } = await import('node:fs');
  const { createServer } = await import('node:http');
  const read = (/** @type {string} */ name) =>
    readFileSync(new URL(name.split('/').map(encodeURIComponent).join('/'), import.meta.url), 'utf8');

  const server = createServer((request, response) => {
    const name = pathOf(request).slice(1);
    respond(response, name, names.includes(name) ? read(name) : undefined);
  });
  server.listen(0, '127.0.0.1', () => {
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    console.log(`Open http://127.0.0.1:${port}/${page} in the browser. Ctrl-C ends this server.`);
  });
}
