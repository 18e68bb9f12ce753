/** Who may see the status page. */
import { createHash, timingSafeEqual } from 'node:crypto';
import { isIPv4 } from 'node:net';

export const isLoopback = (host: string): boolean =>
  ['localhost', '::1'].includes(host) || (isIPv4(host) && host.startsWith('127.'));

/**
 * A web site can point a name of its own at 127.0.0.1 and have a browser read the answer, but the
 * browser then sends that name. The port is not compared, since a tunnel may change it.
 */
export function namesLoopback(hostHeader = ''): boolean {
  const [, name, address] = /^(?:([^:[\]]+)|\[(.+)\])(?::\d+)?$/.exec(hostHeader) ?? [];
  return isLoopback((name ?? address ?? '').toLowerCase());
}

const digest = (text: string) => createHash('sha256').update(text).digest();

function tokensIn(authorization: string, query: string): string[] {
  const [, scheme = '', value = ''] = /^(\w+) +(.+)$/.exec(authorization) ?? [];
  const login = Buffer.from(value, 'base64').toString();
  return [
    // Node reads a header's bytes as Latin-1.
    ...(/^bearer$/i.test(scheme) ? [Buffer.from(value, 'latin1').toString()] : []),
    ...(/^basic$/i.test(scheme) ? [login.slice(login.indexOf(':') + 1)] : []),
    // Random tokens often hold a plus, which people paste as it is.
    ...[query, query.replaceAll('+', '%2B')].flatMap(
      (form) => new URLSearchParams(form).get('token') ?? [],
    ),
  ];
}

/** Digests are compared, so the time taken tells neither the token's letters nor its length. */
export function carriesToken(token: string, authorization = '', query = ''): boolean {
  return tokensIn(authorization, query).some((given) =>
    timingSafeEqual(digest(given), digest(token)),
  );
}
