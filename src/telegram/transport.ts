/**
 * GramJS's socket and sender, without its client. The client retries, sleeps, reconnects, sends
 * again what was given up on, and remembers every user that it ever saw.
 */
import type { Socket } from 'node:net';
import { Logger, errors, extensions, type Api, type TelegramClient } from 'telegram';
import { ConnectionTCPMTProxyAbridged } from 'telegram/network/connection/TCPMTProxy.js';
import { ConnectionTCPFull, MTProtoSender } from 'telegram/network/index.js';
import { messageOf } from '../errors.js';
import type { Log } from '../log.js';
import { PaddedFrames } from './padded-frames.js';
import type { Proxy } from './proxy.js';
import type { Route } from './routes.js';
import type { Session } from './session.js';

/** Why a transport broke when Telegram does not know its key. */
export const UNKNOWN_KEY = 'AUTH_KEY_UNKNOWN';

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

const socketOf = (promised: object) => (promised as { client?: Socket }).client;

/** A socket that sends at once, and that stays closed once closed. */
class PromptSocket extends extensions.PromisedNetSockets {
  private abandoned = false;

  override async connect(port: number, ip: string) {
    await super.connect(port, ip);
    socketOf(this)?.setNoDelay(true);
    if (!this.abandoned) return this;
    await this.close();
    throw new Error('closed while connecting');
  }

  abandon(abruptly: boolean): void {
    this.abandoned = true;
    const socket = socketOf(this);
    if (abruptly && socket?.readyState === 'open') socket.resetAndDestroy();
    void this.close();
  }
}

export function createTransport(session: Session, route: Route, options: Options): Transport {
  const { proxy, onUpdates, onBreak } = options;
  const logger = loggerFor(options.log);
  const socket = { ip: route.address, port: route.port, dcId: session.dcId, socket: PromptSocket };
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
  // GramJS rejects a refused request and then throws, which would lose the rest of its container.
  const handle = sender._processMessage.bind(sender);
  sender._processMessage = (message) =>
    handle(message).catch((error: unknown) => {
      if (!(error instanceof errors.RPCError)) logger.info('A message could not be read.');
    });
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
