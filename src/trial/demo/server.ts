/** The page's server. It answers this machine alone, and takes orders from its own page alone. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { MAX_CONFIG_BYTES } from '../../config/decode.js';
import { messageOf, OwnerError } from '../../errors.js';
import { decline, Declined } from './actions.js';
import { exampleCalled, type Example } from './examples.js';
import type { Show } from './show.js';
import type { Stage } from './stage.js';
import { viewOf } from './view.js';

const HOST = '127.0.0.1';
const PAGE = new URL('page/', import.meta.url);
/** Room for a config that is too large, so that queuebot's own reply says so. */
const LARGEST_REQUEST = 4 * MAX_CONFIG_BYTES;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};
const HEADERS = {
  'content-security-policy':
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const PICK = z.object({ name: z.string() });

interface Shows {
  /** The one that is being played now. */
  show: () => Show;
  pick: (example: Example) => Promise<void>;
}

interface Answer {
  status: number;
  type: string;
  body: string | Buffer;
  headers?: Record<string, string>;
}

const plain = (status: number, body: string): Answer => ({ status, type: 'text/plain', body });

function pageFiles(): Map<string, Answer> {
  return new Map(
    readdirSync(PAGE).map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      {
        status: 200,
        type: TYPES[extname(name)] ?? 'text/plain',
        body: readFileSync(new URL(name, PAGE)),
      },
    ]),
  );
}

function download({ world }: Stage, path: string): Answer | undefined {
  const file = world.files.stored.get(/^\/files\/(\d+)$/.exec(path)?.[1] ?? '');
  if (!file) return undefined;
  const name = encodeURIComponent(file.name).replaceAll("'", '%27');
  const headers = { 'content-disposition': `attachment; filename*=UTF-8''${name}` };
  return { status: 200, type: 'application/octet-stream', body: file.bytes, headers };
}

function createRoutes({ show, pick }: Shows): (request: IncomingMessage) => Promise<Answer> {
  const files = pageFiles();
  return async (request) => {
    const { host = '', origin, 'content-length': length } = request.headers;
    // Any port, since a tunnel may change it.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) {
      return plain(403, `Open the demo at ${HOST} or localhost.`);
    }
    const [path = ''] = (request.url ?? '').split('?');
    const { stage, script, act } = show();
    if (request.method === 'POST' && (path === '/act' || path === '/example')) {
      if (origin !== `http://${host}`) return plain(403, "Only the demo's own page may do this.");
      if (!(Number(length) <= LARGEST_REQUEST)) return plain(413, 'That is too long. Shorten it.');
      const body = await json(request).catch(() => undefined);
      if (path === '/act') await act(body);
      else await pick(exampleCalled(PICK.safeParse(body).data?.name ?? '') ?? decline());
      return plain(200, '');
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') return plain(405, 'Use GET.');
    if (path === '/view') {
      const body = JSON.stringify(viewOf(stage, script, await stage.machine.state()));
      return { status: 200, type: 'application/json', body };
    }
    return files.get(path) ?? download(stage, path) ?? plain(404, 'There is no such page.');
  };
}

export async function servePage(shows: Shows, port: number) {
  const route = createRoutes(shows);
  const server = createServer((request, response) => {
    void route(request)
      .catch((error: unknown) => plain(error instanceof Declined ? 400 : 500, messageOf(error)))
      .then(({ status, type, body, headers }) => {
        const typed = { 'content-type': `${type}; charset=utf-8` };
        response.writeHead(status, { ...HEADERS, ...typed, ...headers }).end(body);
      });
  });
  await once(server.listen(port, HOST), 'listening').catch((error: unknown) => {
    const fix = 'Give another with --port, or leave it out for any free one.';
    throw new OwnerError(`Cannot use port ${port} (${messageOf(error)}). ${fix}`, 2);
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
