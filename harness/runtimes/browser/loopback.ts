import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Listens on a loopback port that the system picks, and gives it. */
export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, LOOPBACK), 'listening');
  return (server.address() as AddressInfo).port;
}

/** A port for a program that cannot pick its own. */
export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listenOnLoopback(server);
  await once(server.close(), 'close');
  return port;
}

/** A proxy that hangs up on everything: it keeps a browser off the network until `ended` aborts. */
export async function refusingProxy(ended: AbortSignal): Promise<number> {
  const server = createServer((socket) => socket.destroy()).unref();
  const port = await listenOnLoopback(server);
  if (ended.aborted) server.close();
  else ended.addEventListener('abort', () => server.close());
  return port;
}
