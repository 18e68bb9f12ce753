/**
 * GramJS's socket and sender, without its client. The client retries, sleeps, reconnects, sends
 * again what was given up on, and remembers every user that it ever saw.
 */
import { Logger, errors, type Api, type TelegramClient } from 'telegram';
import { ConnectionTCPMTProxyAbridged } from 'telegram/network/connection/TCPMTProxy.js';
import { ConnectionTCPFull, MTProtoSender } from 'telegram/network/index.js';
import type { MTProtoState } from 'telegram/network/MTProtoState.js';
import { messageOf } from '../errors.js';
import type { Log } from '../log.js';
import type { Timer } from '../time.js';
import { fakeTlsSocket } from './fake-tls.js';
import { PaddedFrames } from './padded-frames.js';
import type { Proxy } from './proxy.js';
import type { Route } from './routes.js';
import type { Session } from './session.js';
import { PromptSocket, socketOf } from './socket.js';

/** Why a transport broke when Telegram does not know its key. */
export const UNKNOWN_KEY = 'AUTH_KEY_UNKNOWN';
const UNREADABLE = 'Telegram sent something that could not be read';

export interface Transport {
  sender: MTProtoSender;
  /** Dials, and exchanges a key if the session has none. A failure goes to `onBreak`. */
  connect(): Promise<boolean>;
  /** Whether anything has come from the other end. */
  answered(): boolean;
  /** `abruptly` also discards what the system has yet to deliver. */
  close(abruptly: boolean): void;
}

interface Options {
  proxy: Proxy | undefined;
  clock: Timer;
  log: Log;
  onUpdates: (updates: Api.TypeUpdates) => void;
  onBreak: (reason: string) => void;
}

/** GramJS's news are all routine or reported better elsewhere, so they are for debugging. */
function loggerFor(log: Log): Logger {
  const pass = (message: string) =>
    // Some lines end in the bytes of an answer, which may be anyone's messages.
    log.debug(`GramJS: ${message.replace(/(, remaining data|without parent request).*/s, '')}`);
  return Object.assign(new Logger(), {
    // It prints straight to the console whenever this is true.
    canSend: () => false,
    debug: () => undefined,
    info: pass,
    warn: pass,
    error: pass,
  });
}

function gramProxy(proxy: Proxy) {
  const place = { ip: proxy.host, port: proxy.port };
  if (proxy.kind === 'mtproxy') return { ...place, MTProxy: true as const, secret: proxy.secret };
  const { username = '', password = '' } = proxy;
  return { ...place, socksType: 5 as const, username, password, timeout: 15 };
}

function socketFor({ proxy, clock }: Options): typeof PromptSocket {
  if (proxy?.kind !== 'mtproxy' || proxy.domain === undefined) return PromptSocket;
  return fakeTlsSocket(proxy.secret, proxy.domain, clock);
}

/**
 * GramJS passes over what it cannot read, and over the rest of its container. Such an object is of
 * another layer, and more follow until the next greeting: https://core.telegram.org/api/invoking#layers
 */
function breakOnUnreadable(sender: MTProtoSender, onBreak: Options['onBreak']): void {
  const { _state: state } = sender as unknown as { _state: MTProtoState };
  const decrypt = state.decryptMessageData.bind(state);
  state.decryptMessageData = (body) =>
    decrypt(body).catch((error: unknown) => {
      if (error instanceof errors.TypeNotFoundError) onBreak(UNREADABLE);
      throw error;
    });
  // It also throws after it has rejected a refused request, which must not cost the container.
  const handle = sender._processMessage.bind(sender);
  sender._processMessage = (message) =>
    handle(message).catch((error: unknown) => {
      if (!(error instanceof errors.RPCError)) onBreak(UNREADABLE);
    });
}

export function createTransport(session: Session, route: Route, options: Options): Transport {
  const { proxy, onUpdates, onBreak } = options;
  const logger = loggerFor(options.log);
  const socket = {
    ip: route.address,
    port: route.port,
    dcId: session.dcId,
    socket: socketFor(options),
  };
  const parameters = { ...socket, loggers: logger, testServers: false };
  const connection =
    proxy?.kind === 'mtproxy'
      ? new ConnectionTCPMTProxyAbridged({ ...parameters, proxy: gramProxy(proxy) })
      : new ConnectionTCPFull({ ...parameters, ...(proxy && { proxy: gramProxy(proxy) }) });

  if (proxy?.kind === 'mtproxy' && proxy.padded) connection.PacketCodecClass = PaddedFrames;

  // GramJS swallows the error code that a server can send in place of a packet's length.
  const receive = connection._recv.bind(connection);
  connection._recv = () =>
    receive().catch((error: unknown) => {
      if (error instanceof errors.InvalidBufferError && error.code === 404) onBreak(UNKNOWN_KEY);
      throw error;
    });

  let opened = false;
  const client = {
    _errorHandler(error: unknown) {
      if (!opened) onBreak(messageOf(error));
    },
  };
  const sender = new MTProtoSender(session.key, {
    client: client as unknown as TelegramClient,
    logger,
    dcId: session.dcId,
    isMainSender: true,
    securityChecks: true,
    retries: 1,
    delay: 0,
    autoReconnect: false,
    reconnectRetries: Infinity,
    connectTimeout: null,
    authKeyCallback: null,
    updateCallback(_: unknown, update: Api.TypeUpdates | { state: number }) {
      if ('className' in update) onUpdates(update);
    },
    _exportedSenderPromises: new Map(),
  });
  breakOnUnreadable(sender, onBreak);
  sender.reconnect = () => onBreak('the connection was cut');
  sender._handleBadAuthKey = () => onBreak(UNKNOWN_KEY);

  return {
    sender,
    connect: async () => (opened = await sender.connect(connection, false)),
    answered: () => (socketOf(connection.socket)?.bytesRead ?? 0) > 0,
    close(abruptly) {
      (connection.socket as PromptSocket).abandon(abruptly);
      void sender.disconnect();
    },
  };
}
