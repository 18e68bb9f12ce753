/** Reads a proxy's address as people copy it. No message quotes it: it holds a password. */

export type Proxy = { host: string; port: number } & (
  | { kind: 'socks5'; username?: string | undefined; password?: string | undefined }
  | ({ kind: 'mtproxy' } & Secret)
);

interface Secret {
  /** 16 bytes in hex. */
  secret: string;
  /** It came with the prefix `dd` or `ee`. */
  padded: boolean;
  /** After `ee`: the website that the proxy poses as. */
  domain?: string;
}

const FORMS =
  'write socks5://user:pass@host:port, or an MTProxy link such as ' +
  'tg://proxy?server=HOST&port=443&secret=SECRET';

const TELEGRAM_LINK = /^(?:tg:\/\/|(?:https?:\/\/)?(?:t|telegram)\.me\/)(proxy|socks)\/?\?(.*)$/i;

/** Throws an error whose message goes on from the setting's name. */
export function parseProxy(text: string): Proxy {
  const [, kind, query] = TELEGRAM_LINK.exec(text) ?? [];
  if (kind === undefined) return parseSocksUrl(text);
  // A plus in a base64 secret or a password is no space.
  const fields = new URLSearchParams(query?.replaceAll('+', '%2B'));
  const place = placeOf(fields.get('server') ?? '', fields.get('port') ?? '');
  if (kind.toLowerCase() === 'proxy') {
    return { kind: 'mtproxy', ...place, ...parseSecret(fields.get('secret') ?? '') };
  }
  const [username, password] = ['user', 'pass'].map((name) => fields.get(name) || undefined);
  return { kind: 'socks5', ...place, username, password };
}

function parseSocksUrl(text: string): Proxy {
  // Not `URL`, which refuses a password with a bare "/", "#" or "?".
  const match = /^socks(?:5h?)?:\/\/(?:([^:]*)(?::(.*))?@)?([^@/]*?)(?::(\w*))?\/?$/i.exec(text);
  if (!match) throw new Error(`is neither a SOCKS5 address nor an MTProxy link: ${FORMS}.`);
  const [, username, password, host = '', port = '1080'] = match;
  return {
    kind: 'socks5',
    ...placeOf(host, port),
    username: username && unescape(username),
    password: password && unescape(password),
  };
}

function unescape(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function placeOf(host: string, port: string) {
  if (!/^\S+$/.test(host)) throw new Error(`names no server: ${FORMS}.`);
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) {
    throw new Error(`needs a port from 1 to 65535: ${FORMS}.`);
  }
  return { host: host.replace(/^\[(.*)\]$/, '$1'), port: Number(port) };
}

function parseSecret(text: string): Secret {
  const bytes = Buffer.from(text, /^([\da-f]{2})+$/i.test(text) ? 'hex' : 'base64');
  if (bytes.length === 16) return { secret: bytes.toString('hex'), padded: false };
  if (bytes.length === 17 && bytes[0] === 0xdd) {
    return { secret: bytes.subarray(1).toString('hex'), padded: true };
  }
  const domain = bytes.subarray(17).toString('latin1');
  if (bytes[0] === 0xee && /^[!-~]{1,253}$/.test(domain)) {
    return { secret: bytes.subarray(1, 17).toString('hex'), padded: true, domain };
  }
  throw new Error('has an incomplete secret: copy the whole MTProxy link again.');
}
