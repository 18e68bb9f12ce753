/** What a connection needs and the home lacks, each with how to fix it. */
import { existsSync } from 'node:fs';
import { sessionPath } from './paths.js';
import { WHERE_TO_GET_THE_PAIR, type Settings } from './settings.js';

export const hasLogin = (settings: Settings) =>
  Boolean(settings.session) || existsSync(sessionPath());

/** `invalid`: variables that are set but wrong, and are reported elsewhere. */
export function missingPair({ apiId, apiHash }: Settings, invalid = new Set<string>()): string[] {
  return Object.entries({ TELEGRAM_API_ID: apiId, TELEGRAM_API_HASH: apiHash })
    .filter(([name, value]) => value === undefined && !invalid.has(name))
    .map(([name]) => `${name} is not set: get yours at ${WHERE_TO_GET_THE_PAIR}.`);
}

export function missingToConnect(settings: Settings, invalid?: Set<string>): string[] {
  const login = 'There is no login: run "queuebot login", or set TELEGRAM_SESSION.';
  return [...missingPair(settings, invalid), ...(hasLogin(settings) ? [] : [login])];
}
