import { readFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import type { Gateway } from '../../chat/gateway.js';
import type { Hint } from '../../chat/hint.js';
import { OwnerError } from '../../errors.js';
import { SECOND } from '../../time.js';
import {
  readLines,
  unpackError,
  writeLine,
  type Actions,
  type Address,
  type Bot,
  type Reply,
} from './protocol.js';

const GREETING_DEADLINE = 5 * SECOND;
const CALL_DEADLINE = 60 * SECOND;

export type RemoteBot = Bot & { close(): void };

function readAddress(file: string): Address | undefined {
  try {
    const { path, token } = JSON.parse(readFileSync(file, 'utf8')) as Partial<Address>;
    return path && token ? { path, token } : undefined;
  } catch {
    return undefined;
  }
}

/** The running process, or nothing if none answers: `file` may be left from a crash. */
export async function reachRunning(file: string): Promise<RemoteBot | undefined> {
  const address = readAddress(file);
  if (!address) return undefined;
  const socket = connect(address.path);
  writeLine(socket, address);
  const timer = setTimeout(() => socket.destroy(), GREETING_DEADLINE);
  return converse(socket).finally(() => clearTimeout(timer));
}

function converse(socket: Socket): Promise<RemoteBot | undefined> {
  const calls = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  const listeners = new Set<(hint: Hint) => void>();
  const gone = () => new OwnerError('The running queuebot stopped meanwhile. Try again.');
  let lastId = 0;
  let connected = false;

  function call(target: keyof Bot, method: string, args: unknown[]): Promise<unknown> {
    const id = ++lastId;
    let timer: NodeJS.Timeout;
    return new Promise((resolve, reject) => {
      if (!socket.writable) reject(gone());
      calls.set(id, { resolve, reject });
      const late =
        'The running queuebot gave no answer in time. See "queuebot status" and its log.';
      timer = setTimeout(() => reject(new OwnerError(late)), CALL_DEADLINE);
      writeLine(socket, { id, target, method, args });
    }).finally(() => {
      clearTimeout(timer);
      calls.delete(id);
    });
  }

  function botWith(methods: Record<keyof Bot, string[]>): RemoteBot {
    const stubs = (target: keyof Bot): object =>
      Object.fromEntries(
        methods[target].map((name) => [name, (...args: unknown[]) => call(target, name, args)]),
      );
    const gateway: Gateway = {
      ...(stubs('gateway') as Gateway),
      connected: () => connected,
      listen(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    };
    const actions = stubs('actions') as Actions;
    return { actions, gateway, close: () => socket.destroy() };
  }

  return new Promise((resolve) => {
    socket.on('close', () => {
      resolve(undefined);
      for (const waiting of calls.values()) waiting.reject(gone());
    });
    readLines(socket, (line) => {
      const reply = line as Reply;
      if ('hint' in reply) {
        for (const listener of listeners) listener(reply.hint);
        return;
      }
      connected = reply.connected;
      if ('methods' in reply) resolve(botWith(reply.methods));
      else if (reply.error) calls.get(reply.id)?.reject(unpackError(reply.error));
      else calls.get(reply.id)?.resolve(reply.result);
    });
  });
}
