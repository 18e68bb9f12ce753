/**
 * How a command talks to the running process: JSON lines over a local socket. The first line is the
 * token from `data/control.json`, which only the owner can read.
 */
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { TelegramError, type Failure } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import type { Hint } from '../../chat/hint.js';
import type { Engine } from '../../engine/engine.js';
import { messageOf, OwnerError } from '../../errors.js';

export interface Chosen {
  groups: GroupName[];
  /** Why an entry of `QUEUEBOT_GROUPS` names no group. */
  unknown: string[];
}

/** What commands ask of queuebot, in their own process or in the running one. */
export interface Actions {
  status(): Promise<ReturnType<Engine['status']>>;
  /** `joined`: all of the account's groups. */
  chosen(joined: GroupName[]): Promise<Chosen>;
  choose(group: GroupName): Promise<void>;
  release(idOrName: string): ReturnType<Engine['release']>;
  /** `inSavedMessages`: the copy there could not be replaced yet. */
  forget(
    idOrUsername: string,
  ): Promise<Awaited<ReturnType<Engine['forget']>> & { inSavedMessages: boolean }>;
  resume(): ReturnType<Engine['resume']>;
  /** Call it before using the gateway. It fails if Telegram cannot be reached soon. */
  connect(): Promise<void>;
  logOut(): Promise<void>;
}

export interface Bot {
  actions: Actions;
  gateway: Gateway;
}

export interface Address {
  path: string;
  token: string;
}

export interface Call {
  id: number;
  target: keyof Bot;
  method: string;
  args: unknown[];
}

type SentError =
  | { kind: Failure; code: string; wait: number }
  | { message: string; exitCode: OwnerError['exitCode'] };

export type Reply =
  | { methods: Record<keyof Bot, string[]>; connected: boolean }
  | { hint: Hint }
  | { id: number; connected: boolean; result?: unknown; error?: SentError };

export function packError(error: unknown): SentError {
  if (error instanceof TelegramError)
    return { kind: error.kind, code: error.code, wait: error.wait };
  return { message: messageOf(error), exitCode: error instanceof OwnerError ? error.exitCode : 1 };
}

export function unpackError(sent: SentError): Error {
  return 'kind' in sent
    ? new TelegramError(sent.kind, sent.code, sent.wait)
    : new OwnerError(sent.message, sent.exitCode);
}

/** Bytes travel as base64. */
export function writeLine(socket: Socket, value: Address | Call | Reply): void {
  const line = JSON.stringify(value, function (this: Record<string, unknown>, key, plain: unknown) {
    const raw = this[key];
    return raw instanceof Uint8Array ? { base64: Buffer.from(raw).toString('base64') } : plain;
  });
  if (socket.writable) socket.write(`${line}\n`);
}

function revive(_key: string, value: unknown): unknown {
  const bytes = typeof value === 'object' && value !== null && 'base64' in value;
  return bytes ? Buffer.from(String(value.base64), 'base64') : value;
}

/** A line that is no JSON, or that `onLine` cannot take, ends the conversation. */
export function readLines(socket: Socket, onLine: (value: unknown) => void): void {
  createInterface({ input: socket })
    .on('error', () => socket.destroy())
    .on('line', (line) => {
      try {
        if (!socket.destroyed) onLine(JSON.parse(line, revive));
      } catch {
        socket.destroy();
      }
    });
}
