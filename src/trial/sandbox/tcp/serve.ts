import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { addressOf, DATA_CENTRES, dataCentreAt, LOOPBACK } from '../data-centres.js';
import { ROUTE_VARIABLE, type Route } from '../lead.js';
import type { Login } from '../model/logins.js';
import type { World } from '../model/world.js';
import { ShiftableClock } from '../shiftable-clock.js';
import { keyIdOf } from './cipher.js';
import { serverKey } from './key-exchange.js';
import { link, type Host, type Link } from './link.js';
import { listen } from './listener.js';
import { feedTime } from './time-feed.js';

interface ServerOptions {
  /** Its MTProxy has a `dd` secret, and hangs up on a client that does not pad. */
  paddedProxy?: boolean;
  /** It is an MTProxy with an `ee` secret that poses as this website, and takes no other connection. */
  proxyDomain?: string;
}

export interface Server {
  /** The port of the account's data centre. Every port is an MTProxy too. */
  port: number;
  /** Where a proxy should forward a connection that was meant for `host`. */
  portFor(host: string): number;
  proxySecret: string;
  /** A `TELEGRAM_PROXY` value for this server as an MTProxy. */
  proxyLink: string;
  route: Route;
  /** `spawn(node, [...nodeArgs, script], { env })` gives a child that can reach nothing else. */
  nodeArgs: string[];
  env: Record<string, string>;
  /** A GramJS string session of a new, logged-in login. */
  session(): string;
  /** How many sockets are open. */
  connections(): number;
  cut(): void;
  /** The connections that are open now carry nothing more and never close. New ones work. */
  silence(): void;
  /** The connections that are open now get answers and pushes of a newer layer. New ones work. */
  forgetLayer(): void;
  /** The next key exchange ends as one does for GramJS when the key starts with a zero byte. */
  spoilNextKey(): void;
  /** Moves the world's `ShiftableClock`, and that of every child, forward. */
  advance(ms: number): Promise<void>;
  close(): Promise<void>;
}

/** So that a skip rarely falls between a request and its answer, and times the request out. */
const QUIET_BEFORE_SKIP = 30;

function preloadArgs(): string[] {
  const compiled = !import.meta.url.endsWith('.ts');
  const preload = new URL(`../preload.${compiled ? 'js' : 'ts'}`, import.meta.url).href;
  if (compiled) return ['--import', preload];
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return ['--import', tsx, '--import', preload];
}

function stringSession(dc: number, authKey: Buffer): string {
  const address = Buffer.from(addressOf(dc));
  const parts = [Buffer.of(dc, 0, address.length), address, Buffer.of(0, 80), authKey];
  return `1${Buffer.concat(parts).toString('base64')}`;
}

/**
 * Serves the world over MTProto on loopback, with one free port for each data centre.
 */
export async function serve(
  world: World,
  { paddedProxy = false, proxyDomain }: ServerOptions = {},
): Promise<Server> {
  const prefix = proxyDomain === undefined ? (paddedProxy ? 'dd' : '') : 'ee';
  const links = new Set<Link>();
  let trafficAt = 0;
  let spoil = false;
  const remember = (authKey: Buffer, login: Login) => {
    const salt = randomBytes(8).readBigInt64LE();
    host.keys.set(keyIdOf(authKey).toString('hex'), { authKey, login, salt });
    return authKey;
  };
  const host: Host = {
    world,
    keys: new Map(),
    proxySecret: Buffer.concat([Buffer.from(prefix, 'hex'), randomBytes(16)]),
    proxyDomain,
    noteTraffic: () => (trafficAt = performance.now()),
    adopt(authKey, dc) {
      const key = spoil ? Buffer.concat([Buffer.of(0), authKey]) : authKey;
      spoil = false;
      return remember(key, world.logins.add('anonymous', dc));
    },
  };
  const listeners = await Promise.all(
    DATA_CENTRES.map((dc) =>
      listen((socket) => {
        const accepted = link(host, socket, dc);
        links.add(accepted);
        socket.on('close', () => links.delete(accepted));
        if (world.network.state !== 'up') accepted.silence();
      }),
    ),
  );
  const cut = () => links.forEach((it) => it.cut());
  const silence = () => links.forEach((it) => it.silence());
  const followNetwork = () => {
    const { state } = world.network;
    for (const listener of listeners) listener.setOpen(state !== 'offline');
    (state === 'silent' ? silence : cut)();
  };
  followNetwork();
  const stopFollowing = world.network.listen(followNetwork);

  const feed = world.clock instanceof ShiftableClock ? await feedTime(world.clock) : undefined;
  const { fingerprint, modulus } = serverKey();
  const ports = listeners.map((listener) => listener.port);
  const route = { ports, fingerprint, modulus, timePort: feed?.port };
  const portFor = (address: string) => ports[dataCentreAt(address) - 1] ?? 0;
  const port = portFor(addressOf(world.account.dc));
  const proxySecret = Buffer.concat([host.proxySecret, Buffer.from(proxyDomain ?? '')]).toString(
    'hex',
  );

  return {
    port,
    portFor,
    proxySecret,
    proxyLink: `tg://proxy?server=${LOOPBACK}&port=${port}&secret=${proxySecret}`,
    route,
    nodeArgs: preloadArgs(),
    env: { [ROUTE_VARIABLE]: JSON.stringify(route) },
    session: () => stringSession(world.account.dc, remember(randomBytes(256), world.logins.add())),
    connections: () => links.size,
    cut,
    silence,
    forgetLayer: () => links.forEach((it) => it.forgetLayer()),
    spoilNextKey() {
      spoil = true;
    },
    async advance(ms) {
      if (!feed) throw new Error('Only a world on a ShiftableClock can be advanced.');
      for (let i = 0; i < 50 && performance.now() - trafficAt < QUIET_BEFORE_SKIP; i++)
        await pause(10);
      await feed.advance(ms);
    },
    async close() {
      stopFollowing();
      for (const listener of listeners) listener.setOpen(false);
      feed?.close();
      // On a real clock, their timers would keep the process alive.
      for (const entry of world.scheduled.waiting) world.scheduled.delete(entry);
      cut();
      while (links.size > 0) await pause(1);
    },
  };
}
