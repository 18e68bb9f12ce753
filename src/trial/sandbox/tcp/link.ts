import type { Socket } from 'node:net';
import type { World } from '../model/world.js';
import { int32, seconds } from '../tl.js';
import { fakeTls } from './fake-tls.js';
import { detectFraming, type Framing } from './framing.js';
import { keyExchange, readObject } from './key-exchange.js';
import { int64, newMessageId, Session, type KeyRecord } from './session.js';

/** What all connections of one server share. */
export interface Host {
  world: World;
  /** By key id in hex. */
  keys: Map<string, KeyRecord>;
  proxySecret: Buffer;
  /** If set, the server takes nothing but fake TLS that names this website. */
  proxyDomain: string | undefined;
  adopt(authKey: Buffer, dc: number): Buffer;
  noteTraffic(): void;
}

export interface Link {
  /** From now on nothing passes, though the socket stays open. */
  silence(): void;
  cut(): void;
  forgetLayer(): void;
}

const UNKNOWN_KEY = int32(-404);

/** Serves one socket that was accepted as the data centre `dc`. */
export function link(host: Host, socket: Socket, dc: number): Link {
  const { world } = host;
  let start = Buffer.alloc(0);
  let framing: Framing | undefined;
  let session: Session | undefined;
  let silent = false;

  const silence = () => {
    silent = true;
    session?.login.release(session);
  };
  const cut = () => {
    silence();
    socket.destroy();
  };
  const disguise =
    host.proxyDomain === undefined
      ? undefined
      : fakeTls({
          secret: host.proxySecret.subarray(-16),
          domain: host.proxyDomain,
          seconds: () => seconds(world.clock.now()),
          answer: (bytes) => socket.write(bytes),
        });
  const write = (packet: Buffer) => {
    if (silent || !framing) return;
    const frame = framing.write(packet);
    socket.write(disguise?.write(frame) ?? frame);
  };
  const exchange = keyExchange({
    seconds: () => seconds(world.clock.now()),
    adopt: (authKey) => host.adopt(authKey, dc),
  });

  function receive(packet: Buffer): void {
    if (packet.readBigInt64LE() === 0n) {
      const body = exchange(readObject(packet.subarray(20)));
      const id = newMessageId(world, true);
      write(Buffer.concat([int64(0n), int64(id), int32(body.length), body]));
      return;
    }
    const key = host.keys.get(packet.toString('hex', 0, 8));
    if (key?.login.dc !== dc || world.faults.keysDenied) {
      write(UNKNOWN_KEY);
      return;
    }
    if (session?.key !== key) {
      session?.login.release(session);
      session = new Session(world, key, write);
    }
    session.receive(packet);
  }

  function packetsIn(received: Buffer): Buffer[] {
    const chunk = disguise ? disguise.read(received) : received;
    if (!chunk) {
      socket.end();
      return [];
    }
    if (framing) return framing.read(chunk);
    start = Buffer.concat([start, chunk]);
    const detected = detectFraming(start, host.proxySecret);
    if (detected === 'unknown') cut();
    if (typeof detected === 'string') return [];
    [framing] = detected;
    dc = framing.dc ?? dc;
    return framing.read(start.subarray(detected[1]));
  }

  socket.setNoDelay(true);
  socket.on('end', cut).on('error', cut).on('close', cut);
  socket.on('data', (chunk) => {
    host.noteTraffic();
    try {
      for (const packet of silent ? [] : packetsIn(chunk)) if (!silent) receive(packet);
    } catch (error) {
      world.journal.violations.push(`a connection failed: ${String(error)}`);
      cut();
    }
  });
  return { silence, cut, forgetLayer: () => session?.forgetLayer() };
}
