import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { OwnerError, messageOf } from '../../errors.js';

/** The folder that holds `.env`, `sessions/` and `data/`. */
export function homeFolder(): string {
  // No shell expands the tilde in a service file or a compose file.
  return resolve((process.env.QUEUEBOT_HOME ?? '').trim().replace(/^~(?=$|[/\\])/, homedir()));
}

export const envPath = (home = homeFolder()) => join(home, '.env');
export const sessionPath = (home = homeFolder()) => join(home, 'sessions', 'queuebot.session');
export const dataFolder = (home = homeFolder()) => join(home, 'data');
export const databasePath = (home = homeFolder()) => join(dataFolder(home), 'queuebot.sqlite');
export const lockPath = (home = homeFolder()) => join(dataFolder(home), 'lock');
export const routesPath = (home = homeFolder()) => join(dataFolder(home), 'routes.json');
export const controlPath = (home = homeFolder()) => join(dataFolder(home), 'control.json');

/** Creates the folder, for the owner's eyes only, if it is missing. */
export function makePrivateFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new OwnerError(
      `Cannot create ${path} (${messageOf(error)}). Set QUEUEBOT_HOME to a folder that you can write to.`,
      2,
    );
  }
}
