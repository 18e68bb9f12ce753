/** Keeps the routes that worked over a restart, so that a blocked one is not waited for again. */
import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { messageOf } from '../errors.js';
import type { Log } from '../log.js';
import type { Route } from './routes.js';

export interface RouteMemory {
  recall(dataCentre: string): Route | undefined;
  keep(dataCentre: string, route: Route): void;
}

const ROUTES = z.record(
  z.string(),
  z.object({ address: z.string().min(1), port: z.int().min(1).max(65535) }),
);

/** The file only saves time, so one that cannot be read or written stops nothing. */
export function routeMemoryIn(path: string, log: Log): RouteMemory {
  function read(): Record<string, Route> {
    try {
      return ROUTES.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      return {};
    }
  }

  return {
    recall: (dataCentre) => read()[dataCentre],
    keep(dataCentre, route) {
      try {
        writeFileSync(path, JSON.stringify({ ...read(), [dataCentre]: route }), { mode: 0o600 });
      } catch (error) {
        log.debug(`The route to Telegram could not be saved: ${messageOf(error)}`);
      }
    },
  };
}
