import { createServer } from 'node:http';
import { InputError, messageOf } from '../../suite/problem.js';
import type { RuntimeContext, RuntimeRequest } from '../runtime.js';
import { browserAdapter, type Product } from './adapter.js';
import { within, type Browser } from './browser.js';
import { DriverLink } from './driver-link.js';
import { respond } from './guest/http.js';
import { listenOnLoopback, LOOPBACK } from './loopback.js';
import { Session } from './session.js';

const EXAMPLE = 'for Safari, start `safaridriver --port 4444` and give webdriver=http://127.0.0.1:4444';
const UNSERVED = "the browser cannot reach this machine's loopback server";
/** For a driver that does not wait for a page to load. */
const VISIT_LIMIT = 5000;

function serverOf({ path = '' }: RuntimeRequest): URL {
  if (/^https?:\/\//i.test(path) && URL.canParse(path)) return new URL(path);
  throw new InputError({
    cause: 'webdriver needs the http or https URL of a WebDriver server',
    hint: EXAMPLE,
  });
}

async function startSession(server: URL, { capabilities = {} }: RuntimeContext): Promise<Session> {
  try {
    return await Session.create(server, capabilities);
  } catch (error) {
    throw new InputError({
      cause: `cannot start a WebDriver session at ${server.origin}${server.pathname}: ${messageOf(error)}`,
      hint: 'check that the server is running, and that --capabilities names a browser that it has',
    });
  }
}

/** A Grid's browser may be on another machine, or in a container. */
async function reachesLoopback(session: Session): Promise<boolean> {
  const server = createServer((_request, response) => respond(response, 'probe.html', ''));
  const visited = new Promise<boolean>((resolve) => server.once('request', () => resolve(true)));
  try {
    const loaded = await session.open(`http://${LOOPBACK}:${await listenOnLoopback(server)}/`).then(
      () => true,
      () => false,
    );
    return (await within(loaded ? VISIT_LIMIT : 0, visited)) ?? false;
  } finally {
    server.close().closeAllConnections();
  }
}

async function connect(request: RuntimeRequest, context: RuntimeContext): Promise<Product> {
  const server = serverOf(request);
  // Only a session tells the version. The first run takes it over.
  let unused: Session | undefined = await startSession(server, context);
  const { version, capabilities } = unused;
  const local = await reachesLoopback(unused);
  const { browserName = 'A browser', platformName = 'an unknown platform' } = capabilities;

  async function launch(): Promise<Browser> {
    const first = unused;
    unused = undefined;
    const session = first ?? (await startSession(server, context));
    return local ? session : Object.assign(session, { inject: () => new DriverLink(session) });
  }

  return {
    version,
    setup: `${browserName} on ${platformName}, through a WebDriver server${local ? '' : ', with no HTTP server'}.`,
    launch,
    // Safari allows one session at a time.
    mostBrowsers: 1,
    unserved: local ? undefined : UNSERVED,
    close: async () => unused?.close(),
  };
}

export default browserAdapter('WebDriver', 'frame', connect);
