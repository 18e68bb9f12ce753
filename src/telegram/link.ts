/** One TCP connection to one data centre. It never reconnects: its first trouble ends it. */
import { release, type } from 'node:os';
import { Api, helpers } from 'telegram';
import { LAYER } from 'telegram/tl/AllTLObjects.js';
import { TelegramError } from '../chat/failure.js';
import type { Log } from '../log.js';
import { SECOND, type Clock } from '../time.js';
import type { Proxy } from './proxy.js';
import type { RouteMemory } from './route-memory.js';
import type { Route } from './routes.js';
import type { ServerClock } from './server-clock.js';
import { KEY_LENGTH, type Session } from './session.js';
import { createTransport } from './transport.js';

export const DEADLINE = 15 * SECOND;
const PING_INTERVAL = 10 * SECOND;
/**
 * Telegram hangs up by itself if no ping follows within this many seconds.
 * https://core.telegram.org/mtproto/service_messages
 */
const HANG_UP_SECONDS = 75;

/** What every connection needs, whoever is logged in. */
export interface Dialling {
  apiId: number;
  /** Shown to the owner in Telegram's list of devices. */
  version: string;
  proxy?: Proxy | undefined;
  routeMemory?: RouteMemory | undefined;
  clock: Clock;
  /** It is set by each greeting. */
  serverClock?: ServerClock;
  log: Log;
}

export interface Link {
  /**
   * Resolves to the server's list of addresses once requests can go out. Rejects with Telegram's
   * refusal, or as `offline`, which includes hearing nothing at all for `patience`.
   */
  open(patience: number): Promise<Api.TypeDcOption[]>;
  /** Sent once. A request that outlives the deadline ends the link, so it cannot go out later. */
  invoke<R extends Api.AnyRequest>(request: R): Promise<R['__response']>;
  /** With the key, once open. */
  session(): Session;
  alive(): boolean;
  /** Resolves to the reason. */
  ended: Promise<string>;
  close(): void;
}

export function createLink(
  dialling: Dialling,
  session: Session,
  route: Route,
  onUpdates: (updates: Api.TypeUpdates) => void = () => undefined,
): Link {
  const { clock, proxy, log } = dialling;
  const transport = createTransport(session, route, { proxy, clock, log, onUpdates, onBreak: end });
  const waiting = new Set<(reason: string) => void>();
  let endReason: string | undefined;
  let announceEnd: (reason: string) => void;
  let cancelPing: (() => void) | undefined;

  function end(reason: string): void {
    if (endReason !== undefined) return;
    endReason = reason;
    cancelPing?.();
    transport.close(waiting.size > 0);
    for (const fail of waiting) fail(reason);
    announceEnd(reason);
  }

  function inTime<T>(start: () => Promise<T> | undefined): Promise<T> {
    if (endReason !== undefined) return Promise.reject(new TelegramError('offline', endReason));
    return new Promise<T>((resolve, reject) => {
      const work = Promise.resolve(start() as Promise<T>);
      const cancel = clock.after(DEADLINE, () => end('no answer in time'));
      const forget = () => {
        cancel();
        waiting.delete(fail);
      };
      const fail = (reason: string) => {
        forget();
        reject(new TelegramError('unsure', reason));
      };
      waiting.add(fail);
      work.finally(forget).then(resolve, reject);
    });
  }

  const invoke: Link['invoke'] = (request) => inTime(() => transport.sender.send(request));

  function keepPinging(): void {
    cancelPing = clock.after(PING_INTERVAL, () => {
      keepPinging();
      const ping = { pingId: helpers.generateRandomLong(), disconnectDelay: HANG_UP_SECONDS };
      invoke(new Api.PingDelayDisconnect(ping)).catch(() => undefined);
    });
  }

  async function open(patience: number): Promise<Api.TypeDcOption[]> {
    const cancel = clock.after(patience, () => {
      if (!transport.answered()) end('no answer in time');
    });
    try {
      await inTime(() => transport.connect());
      // GramJS drops a key's leading zero byte. Such a key is thrown away before any use.
      if (transport.sender.authKey.getKey()?.length !== KEY_LENGTH) end('a short key');
      const askedAt = clock.monotonic();
      const config = (await invoke(greeting(dialling))) as Api.Config;
      dialling.serverClock?.anchor(config.date, clock.monotonic() - askedAt);
      if (endReason === undefined) keepPinging();
      return config.dcOptions;
    } catch (error) {
      end('the greeting was refused');
      throw error instanceof TelegramError ? new TelegramError('offline', error.code) : error;
    } finally {
      cancel();
    }
  }

  return {
    open,
    invoke,
    session: () => ({ ...session, key: transport.sender.authKey }),
    alive: () => endReason === undefined,
    ended: new Promise((resolve) => (announceEnd = resolve)),
    close: () => end('closed'),
  };
}

function greeting({ apiId, version, proxy }: Dialling): Api.InvokeWithLayer {
  const query = new Api.InitConnection({
    apiId,
    deviceModel: 'queuebot',
    systemVersion: `${type()} ${release()}`,
    appVersion: version,
    langCode: 'en',
    systemLangCode: 'en',
    langPack: '',
    ...(proxy?.kind === 'mtproxy' && {
      proxy: new Api.InputClientProxy({ address: proxy.host, port: proxy.port }),
    }),
    query: new Api.help.GetConfig(),
  });
  return new Api.InvokeWithLayer({ layer: LAYER, query });
}
