/** The HTTP server of `QUEUEBOT_HTTP`. It only reads. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, OwnerError } from '../errors.js';
import { spellHints } from '../command-spelling.js';
import type { Clock } from '../time.js';
import { carriesToken, isLoopback, namesLoopback } from './access.js';
import type { Watched } from './metrics.js';
import { pageOf, type Readable } from './page.js';
import { CONTENT_POLICY } from './style.js';

export interface StatusParts {
  host: string;
  /** 0 takes any free one. */
  port: number;
  token?: string | undefined;
  engine: Watched;
  store: Readable;
  clock: Pick<Clock, 'now'>;
  /** What the owner types to run queuebot. */
  command?: string;
}

export interface StatusServer {
  port: number;
  close(): Promise<void>;
}

type Answer = [status: number, body: string, headers?: OutgoingHttpHeaders];

const HEADERS = {
  'Content-Type': 'text/plain; charset=utf-8',
  'Content-Security-Policy': CONTENT_POLICY,
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const LISTEN_MENDS: Partial<Record<string, string>> = {
  EADDRINUSE: 'Another program has that port: stop it, or give QUEUEBOT_HTTP another port.',
  EACCES: 'This user may not open that port: give QUEUEBOT_HTTP one above 1023.',
};

function routes({ host, token, engine, store, clock, command }: StatusParts) {
  // Requests that come together share one reading of the database, which the engine needs too.
  let page: Promise<string> | undefined;

  return async ({ method, url = '', headers }: IncomingMessage): Promise<Answer> => {
    const [, path, query] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
    if (isLoopback(host) && !namesLoopback(headers.host)) {
      return [403, 'Open this page as localhost or 127.0.0.1. A proxy must send that as Host.\n'];
    }
    if (method !== 'GET' && method !== 'HEAD') {
      return [405, 'This page is read-only.\n', { Allow: 'GET, HEAD' }];
    }
    if (path === '/healthz') {
      const faults = engine.faults();
      return faults.length === 0 ? [200, 'ok\n'] : [503, `${faults.join('\n')}\n`];
    }
    if (token && !carriesToken(token, headers.authorization, query)) {
      return [
        401,
        'Give QUEUEBOT_HTTP_TOKEN as the password with any user name, as a Bearer token, or as ?token=.\n',
        { 'WWW-Authenticate': 'Basic realm="queuebot", charset="UTF-8"' },
      ];
    }
    if (path === '/metrics') {
      // Loaded only for those who ask: prom-client costs memory.
      const { metricsOf } = await import('./metrics.js');
      const { text, contentType } = await metricsOf(engine);
      return [200, text, { 'Content-Type': contentType }];
    }
    if (path !== '/') return [404, 'No such page. There are /, /healthz and /metrics.\n'];
    page ??= pageOf(engine, store, clock.now(), command).finally(() => (page = undefined));
    return [200, await page, { 'Content-Type': 'text/html; charset=utf-8' }];
  };
}

export async function serveStatus(parts: StatusParts): Promise<StatusServer> {
  const { host, port, token, command } = parts;
  if (!token && !isLoopback(host)) {
    throw new OwnerError(
      `On ${host}, other machines could read people's names. Set QUEUEBOT_HTTP_TOKEN, or give QUEUEBOT_HTTP a port alone.`,
      2,
    );
  }
  const answer = routes(parts);
  const server = createServer((request, response) => {
    void answer(request)
      .catch((error: unknown): Answer => [
        500,
        spellHints(`${messageOf(error)}\nRun "queuebot doctor".\n`, command),
      ])
      .then(([status, body, headers]) => {
        const length = { 'Content-Length': Buffer.byteLength(body) };
        response.writeHead(status, { ...HEADERS, ...length, ...headers }).end(body);
      });
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code = messageOf(error) } = error as NodeJS.ErrnoException;
    const fix =
      LISTEN_MENDS[code] ?? 'Give QUEUEBOT_HTTP an address of this machine, or a port alone.';
    throw new OwnerError(
      `Cannot serve the status page on ${host}, port ${port} (${code}). ${fix}`,
      2,
    );
  }
  // A connection that cannot be accepted must not stop the lists.
  server.on('error', () => undefined);
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
