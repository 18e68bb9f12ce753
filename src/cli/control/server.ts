import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePrivateFile } from '../home/private-file.js';
import { packError, readLines, writeLine, type Address, type Bot, type Call } from './protocol.js';

/** How many bytes a client may send before it has given the token. */
const MOST_BEFORE_TOKEN = 1024;

/** Not in the home, whose path may be too long for a socket, or on a disk that holds none. */
function socketPath(): string {
  const name = `queuebot-${randomBytes(8).toString('hex')}`;
  if (process.platform === 'linux') return `\0${name}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
}

/** Serves `bot` to other commands, and notes in `file` how to reach it. Returns how to stop. */
export async function serveControl(bot: Bot, file: string): Promise<() => void> {
  const address = { path: socketPath(), token: randomBytes(32).toString('hex') };
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    converse(socket, bot, address.token);
  });
  await once(server.listen(address.path), 'listening');
  writePrivateFile(file, JSON.stringify(address));
  return () => {
    rmSync(file, { force: true });
    server.close();
    for (const socket of sockets) socket.end();
  };
}

function converse(socket: Socket, bot: Bot, token: string): void {
  let trusted = false;
  readLines(socket, (line) => {
    if (trusted) {
      void answer(socket, bot, line as Call);
      return;
    }
    trusted = timingSafeEqual(Buffer.from((line as Address).token), Buffer.from(token));
    if (!trusted) throw new Error('wrong token');
    const methods = { actions: Object.keys(bot.actions), gateway: Object.keys(bot.gateway) };
    writeLine(socket, { methods, connected: bot.gateway.connected() });
    // Hints are for "doctor --live", which does not need the text of members' commands.
    const stop = bot.gateway.listen((hint) => {
      if (hint.kind !== 'command') writeLine(socket, { hint });
    });
    socket.on('close', stop);
  });
  socket.on('data', () => {
    if (!trusted && socket.bytesRead > MOST_BEFORE_TOKEN) socket.destroy();
  });
}

async function answer(socket: Socket, bot: Bot, { id, target, method, args }: Call): Promise<void> {
  let outcome;
  try {
    const methods = bot[target] as unknown as Record<string, (...args: unknown[]) => unknown>;
    // JSON turned each omitted argument into null.
    outcome = { result: await methods[method]?.(...args.map((arg) => arg ?? undefined)) };
  } catch (error) {
    outcome = { error: packError(error) };
  }
  writeLine(socket, { id, connected: bot.gateway.connected(), ...outcome });
}
