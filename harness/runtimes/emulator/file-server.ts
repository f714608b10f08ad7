import { createServer } from 'node:http';
import { pathOf, respond } from '../browser/guest/http.js';
import { listenOnLoopback, LOOPBACK } from '../browser/loopback.js';

/** Serves each run's files from a folder of its own. It is in this process, so a blocking request works. */
export class FileServer {
  readonly #folders = new Map<string, ReadonlyMap<string, string>>();
  readonly #http = createServer((request, response) => {
    const [, folder = '', ...path] = pathOf(request).split('/');
    const name = path.join('/');
    // An idle connection would keep the emulator's loop from draining.
    response.setHeader('connection', 'close');
    respond(response, name, this.#folders.get(folder)?.get(name));
  });
  #port: Promise<number> | undefined;
  #runs = 0;

  /** Calls `use` with the URL of a folder that holds `files` until it is done. */
  async serving<T>(files: ReadonlyMap<string, string>, use: (folder: string) => Promise<T>): Promise<T> {
    const port = await (this.#port ??= listenOnLoopback(this.#http));
    const folder = String(++this.#runs);
    this.#folders.set(folder, files);
    try {
      return await use(`http://${LOOPBACK}:${port}/${folder}/`);
    } finally {
      this.#folders.delete(folder);
    }
  }

  async close(): Promise<void> {
    await this.#port;
    this.#http.close().closeAllConnections();
  }
}
