/** Opens links: tries a data centre's routes one after another, and remembers which one worked. */
import type { Api } from 'telegram';
import { failedAs, TelegramError } from '../chat/failure.js';
import { SECOND } from '../time.js';
import { createLink, DEADLINE, type Dialling, type Link } from './link.js';
import { routesTo, type Route } from './routes.js';
import type { Session } from './session.js';
import { UNKNOWN_KEY } from './transport.js';

/** How long a route may stay silent before the next one is tried. */
const SHORT_PATIENCE = 5 * SECOND;
const KEY_ATTEMPTS = 3;

export interface Dialler {
  /** Rejects as `offline` once every route has failed, or at once with Telegram's refusal. */
  open(session: Session, onUpdates?: (updates: Api.TypeUpdates) => void): Promise<Link>;
  /** Another data centre, as the server last described it. */
  dataCentre(dcId: number): Session;
  /** Closes every link, those that are still opening too. */
  close(): void;
}

export function createDialler(dialling: Dialling): Dialler {
  const { proxy, routeMemory } = dialling;
  const links = new Set<Link>();
  const worked = new Map<string, Route>();
  let listed: Api.TypeDcOption[] = [];
  let allFailed = false;
  let closed = false;

  const namedFor = (dcId: number): Route[] =>
    listed
      .filter((each) => each.id === dcId && !each.mediaOnly && !each.cdn && !each.tcpoOnly)
      .map(({ ipAddress, port }) => ({ address: ipAddress, port }));

  /** Tries again where a fresh key fails by mere chance, as one in 256 does. */
  async function openAt(route: Route, session: Session, onUpdates: Parameters<Dialler['open']>[1]) {
    for (let attempt = 1; ; attempt++) {
      if (closed) throw new TelegramError('offline', 'closed');
      const link = createLink(dialling, session, route, onUpdates);
      links.add(link);
      void link.ended.then(() => links.delete(link));
      try {
        // A proxy, or a network on which every route has failed, may just be slow.
        listed = await link.open(proxy || allFailed ? DEADLINE : SHORT_PATIENCE);
        return link;
      } catch (error) {
        const badKey = error instanceof TelegramError && /short key|nonce hash/.test(error.code);
        if (!badKey || attempt === KEY_ATTEMPTS) throw error;
      }
    }
  }

  return {
    // Routes are never raced, because two connections at once can kill a login.
    async open(session, onUpdates) {
      const name = `${session.dcId} at ${session.address}`;
      const routes = routesTo(
        session,
        namedFor(session.dcId),
        worked.get(name) ?? routeMemory?.recall(name),
      );
      const failures: TelegramError[] = [];
      // An MTProxy chooses the route itself.
      for (const route of proxy?.kind === 'mtproxy' ? routes.slice(0, 1) : routes) {
        try {
          const link = await openAt(route, session, onUpdates);
          worked.set(name, route);
          if (failures.length > 0) routeMemory?.keep(name, route);
          allFailed = false;
          return link;
        } catch (error) {
          if (!failedAs(error, 'offline') || error.code === UNKNOWN_KEY) throw error;
          failures.push(error);
        }
      }
      allFailed = true;
      // The first failure says most: later ones are often just a machine without IPv6.
      throw failures[0] ?? new TelegramError('offline', 'no route');
    },
    dataCentre(dcId) {
      const routes = namedFor(dcId);
      const found = routes.find(({ address }) => !address.includes(':')) ?? routes[0];
      if (!found) throw new TelegramError('refused', 'DC_ID_INVALID');
      return { dcId, address: found.address };
    },
    close() {
      closed = true;
      for (const link of links) link.close();
    },
  };
}
