import { Socket, type TcpSocketConnectOpts } from 'node:net';
import { _serverKeys } from 'telegram/crypto/RSA.js';
import { returnBigInt } from 'telegram/Helpers.js';
import { dataCentreAt, LOOPBACK } from './data-centres.js';

export const ROUTE_VARIABLE = 'SANDBOX_ROUTE';

/** All that a client needs to reach a sandbox. */
export interface Route {
  /** Of data centres 1 to 5. */
  ports: number[];
  fingerprint: string;
  modulus: string;
  timePort?: number | undefined;
}

type Connect = (this: Socket, ...args: unknown[]) => Socket;

const isLoopback = (host: string) => /^(localhost|::1|(::ffff:)?127(\.\d+){3})$/i.test(host);

/** The options and the callback, from any of the forms that `connect` takes. None for a pipe. */
function tcpTarget(args: unknown[]): [Partial<TcpSocketConnectOpts>, unknown] | undefined {
  const [first, ...rest] = Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
  const callback = rest.find((it) => typeof it === 'function');
  if (typeof first === 'object' && first !== null) {
    return 'path' in first && first.path ? undefined : [first, callback];
  }
  const [host] = rest;
  return typeof host === 'string' ? [{ host }, callback] : undefined;
}

/** Wraps `connect` so that it reaches loopback only: the sandbox of `route()`, or else nothing. */
export function confined(connect: Connect, route: () => Route | undefined): Connect {
  return function (...args) {
    const [options, callback] = tcpTarget(args) ?? [];
    if (!options?.host || isLoopback(options.host)) return connect.apply(this, args);
    const port = route()?.ports[dataCentreAt(options.host) - 1];
    if (port === undefined) {
      const error = new Error(`No sandbox stands in for ${options.host}.`);
      return this.destroy(Object.assign(error, { code: 'ECONNREFUSED' }));
    }
    const led = { ...options, host: LOOPBACK, port, family: 4 };
    return connect.apply(this, callback ? [led, callback] : [led]);
  };
}

const routes: Route[] = [];
let installed = false;

/**
 * Leads this process's connections to other machines to the sandbox instead, and makes GramJS trust
 * its key. After the returned undo they are refused, so a forgotten client cannot dial out.
 */
export function leadToSandbox({ route }: { route: Route }): () => void {
  if (!installed) {
    const prototype = Socket.prototype as { connect: Connect };
    prototype.connect = confined(prototype.connect, () => routes.at(-1));
    installed = true;
  }
  _serverKeys.set(route.fingerprint, { n: returnBigInt(route.modulus), e: 65537 });
  routes.push(route);
  return () => {
    if (routes.includes(route)) routes.splice(routes.lastIndexOf(route), 1);
  };
}
