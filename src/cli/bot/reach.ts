/** How a command gets at queuebot without ever opening a second connection on its login. */
import { existsSync } from 'node:fs';
import { OwnerError } from '../../errors.js';
import { examine } from '../../store/copies/restore.js';
import { openStore } from '../../store/store.js';
import { SECOND, sleep, systemClock } from '../../time.js';
import { reachRunning, type RemoteBot } from '../control/client.js';
import type { Bot } from '../control/protocol.js';
import { controlPath, databasePath } from '../home/paths.js';
import { homeTaken, tryHome } from '../home/lock.js';
import { createQuietLog } from '../terminal/logger.js';
import { missingToConnect } from '../home/missing.js';
import { loadSettings, settingsError, type Settings } from '../home/settings.js';

/** How long to wait for a process that is starting, or for another command to finish. */
const PATIENCE = 10 * SECOND;

/** Runs `beside` with the running process if there is one, and else `alone`, holding the home. */
export async function inHome<T>(
  beside: (bot: RemoteBot) => Promise<T>,
  alone: () => Promise<T>,
): Promise<T> {
  const start = systemClock.monotonic();
  while (systemClock.monotonic() - start < PATIENCE) {
    const running = await reachRunning(controlPath());
    if (running) return beside(running).finally(() => running.close());
    const release = await tryHome();
    if (release) return alone().finally(release);
    await sleep(systemClock, 100);
  }
  throw homeTaken();
}

/** The login and the API pair are needed only once `work` calls `connect`. */
export function withBot<T>(work: (bot: Bot) => Promise<T>): Promise<T> {
  // Check before creating any file, in case the command was run in the wrong folder.
  const missing = existsSync(databasePath()) ? [] : missingToConnect(loadSettings());
  if (missing.length > 0) throw settingsError(missing);
  return inHome(work, () => workAlone(work, loadSettings()));
}

async function workAlone<T>(work: (bot: Bot) => Promise<T>, settings: Settings): Promise<T> {
  // Imported late: a command that talks to a running process needs neither GramJS nor the engine.
  const { assemble } = await import('./assemble.js');
  const { loadConnection, noConnection } = await import('../home/saved-login.js');
  const log = createQuietLog(settings);
  const connection = await loadConnection(settings, log).catch(noConnection);
  const { flaw } = (await examine(databasePath())) ?? {};
  if (flaw !== undefined)
    throw new OwnerError(
      `The database is ${flaw}. Run "queuebot start", which restores the newest copy.`,
    );
  const store = await openStore(databasePath());
  try {
    const bot = await assemble(settings, log, store, connection);
    return await work(bot).finally(() => bot.engine.stop());
  } finally {
    connection.close();
    await store.close();
  }
}
