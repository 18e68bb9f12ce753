import { rmSync } from 'node:fs';
import { failedAs } from '../../chat/failure.js';
import { hasChosenGroups, isWatchdog, removeWatchdog, WATCHDOG_LEFT } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import { openStore } from '../../store/store.js';
import type { Connection } from '../../telegram/connection.js';
import { createGateway } from '../../telegram/create-gateway.js';
import { endLogin } from '../bot/assemble.js';
import { explain } from '../terminal/explain.js';
import { databasePath, sessionPath } from '../home/paths.js';
import { createQuietLog } from '../terminal/logger.js';
import { hasLogin } from '../home/missing.js';
import { print } from '../terminal/print.js';
import { inHome } from '../bot/reach.js';
import { loadConnection, whenConnected } from '../home/saved-login.js';
import { loadSettings, type Settings } from '../home/settings.js';

const BY_HAND = 'end the session named queuebot in Telegram, under Settings > Devices';

export async function logout(): Promise<number> {
  const settings = loadSettings();
  try {
    const news = await inHome(
      (bot) => bot.actions.logOut().then(() => 'Logged out. The running queuebot stops.'),
      () => logOutAlone(settings),
    );
    print(news, ...(settings.session ? ['Now unset TELEGRAM_SESSION.'] : []));
    return 0;
  } catch (error) {
    if (!failedAs(error, 'offline', 'unsure')) throw error;
    throw new OwnerError(
      `Telegram did not answer (${error.code}), so the login is kept. Try again, or ${BY_HAND}.`,
    );
  }
}

async function logOutAlone(settings: Settings): Promise<string> {
  if (!hasLogin(settings)) return 'There is no login to end.';
  const connection = await loadConnection(settings, createQuietLog(settings)).catch(
    (error: unknown) => {
      if (explain(error)?.exitCode !== 3) throw error;
    },
  );
  if (!connection) {
    rmSync(sessionPath());
    return `The login's file was damaged, and is deleted. To be sure, ${BY_HAND}.`;
  }
  try {
    const isClear = await dismissWatchdog(connection).catch((error: unknown) => {
      if (failedAs(error, 'offline', 'unsure')) throw error;
      return false;
    });
    await endLogin(settings, connection);
    return `Logged out. The database is kept.${isClear ? '' : `\n${WATCHDOG_LEFT}`}`;
  } finally {
    connection.close();
  }
}

/** Returns whether this home's message is known to be gone. */
async function dismissWatchdog(connection: Connection): Promise<boolean> {
  const store = await openStore(databasePath(), { readOnly: true });
  const state = await store.load().finally(() => store.close());
  await whenConnected(connection);
  const gateway = createGateway(connection);
  if (state.account.homeId !== undefined || hasChosenGroups(state))
    return removeWatchdog(gateway, state).then(() => true);
  // With its database lost, this home has no name. A home that still runs sets its message again.
  const [only, another] = (await gateway.scheduled()).filter(isWatchdog);
  if (only && !another) await gateway.unschedule([only.id]);
  return !another;
}
