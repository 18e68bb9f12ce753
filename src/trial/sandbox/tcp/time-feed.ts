import type { Socket } from 'node:net';
import type { ShiftableClock } from '../shiftable-clock.js';
import { listen } from './listener.js';

export interface TimeFeed {
  port: number;
  /** Shifts the clock, and resolves once every child has followed or gone. */
  advance(ms: number): Promise<void>;
  close(): void;
}

/** Sends each preloaded child the clock's offset, one a line. A child answers each with a byte. */
export async function feedTime(clock: ShiftableClock): Promise<TimeFeed> {
  const children = new Map<Socket, (() => void)[]>();
  const tell = (socket: Socket) =>
    new Promise<void>((resolve) => {
      children.get(socket)?.push(resolve);
      socket.write(`${clock.offset}\n`);
    });
  const listener = await listen((socket) => {
    const waiting: (() => void)[] = [];
    const release = (count: number) => waiting.splice(0, count).forEach((resolve) => resolve());
    children.set(socket.setNoDelay(true), waiting);
    socket.on('data', ({ length }) => release(length));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      children.delete(socket);
      release(Infinity);
    });
    void tell(socket);
  });
  return {
    port: listener.port,
    async advance(ms) {
      clock.shift(ms);
      await Promise.all([...children.keys()].map(tell));
    },
    close() {
      listener.setOpen(false);
      for (const socket of children.keys()) socket.destroy();
    },
  };
}
