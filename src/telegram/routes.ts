/** The addresses and ports at which a data centre is tried, and their order. */
import { BlockList, isIPv6 } from 'node:net';
import type { Session } from './session.js';

export interface Route {
  address: string;
  port: number;
}

/** Every data centre listens on these. Networks block 443 least often. */
const PORTS = [443, 80, 5222];

/** By data centre, for when the login's own address cannot be reached to ask for the others. */
const PUBLISHED: Record<number, string[]> = {
  1: ['149.154.175.50', '2001:b28:f23d:f001::a'],
  2: ['149.154.167.51', '95.161.76.100', '2001:67c:4e8:f002::a'],
  3: ['149.154.175.100', '2001:b28:f23d:f003::a'],
  4: ['149.154.167.91', '2001:67c:4e8:f004::a'],
  5: ['149.154.171.5', '91.108.56.130', '2001:b28:f23f:f005::a'],
};

const familyOf = (address: string) => (isIPv6(address) ? 'ipv6' : 'ipv4');

function networks(...subnets: string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const [start = '', bits] of subnets.map((subnet) => subnet.split('/'))) {
    list.addSubnet(start, Number(bits), familyOf(start));
  }
  return (address) => list.check(address, familyOf(address));
}

const isTelegram = networks(
  '149.154.160.0/20',
  '91.108.0.0/16',
  '95.161.64.0/20',
  '2001:67c:4e8::/48',
  '2001:b28:f23c::/46',
);
const inLoopbackRange = networks('127.0.0.0/8', '::1/128');
const isLoopback = (address: string) => address === 'localhost' || inLoopbackRange(address);

/** A login for another server never falls back to Telegram, and a local one never leaves the machine. */
function mayStandIn(own: string, other: string): boolean {
  if (isLoopback(own)) return isLoopback(other);
  return isTelegram(own) || !isTelegram(other);
}

const sameRoute = (a: Route, b: Route): boolean => a.address === b.address && a.port === b.port;

/** `named` are the routes that the server has listed, and `worked` is the one that last did. */
export function routesTo(session: Session, named: Route[] = [], worked?: Route): Route[] {
  const { address: own, port, dcId } = session;
  const others = [
    ...named.map(({ address }) => address),
    ...(isTelegram(own) ? (PUBLISHED[dcId] ?? []) : []),
  ];
  // The other family comes first, since a network that blocks one address often blocks its neighbours.
  const addresses = [
    own,
    ...others.filter((address) => familyOf(address) !== familyOf(own)),
    ...others,
  ];
  return [
    ...(worked ? [worked] : []),
    ...(port ? [{ address: own, port }] : []),
    ...addresses.flatMap((address) => PORTS.map((usual) => ({ address, port: usual }))),
    ...named,
  ].filter(
    (route, index, all) =>
      mayStandIn(own, route.address) && all.findIndex((it) => sameRoute(it, route)) === index,
  );
}
