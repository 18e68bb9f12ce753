/** Puts the connection, the store and the engine together. The caller holds the home's lock. */
import { randomInt } from 'node:crypto';
import { rmSync } from 'node:fs';
import { failedAs } from '../../chat/failure.js';
import { createEngine, WATCHDOG_LEFT, type EngineParts } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import type { Log } from '../../log.js';
import type { Store } from '../../store/store.js';
import type { Connection } from '../../telegram/connection.js';
import { createGateway } from '../../telegram/create-gateway.js';
import { logOut } from '../../telegram/login/log-in.js';
import { systemClock } from '../../time.js';
import { findChosen } from './chosen.js';
import type { Actions } from '../control/protocol.js';
import { command } from '../home/command.js';
import { sessionPath } from '../home/paths.js';
import { whenConnected } from '../home/saved-login.js';
import type { Settings } from '../home/settings.js';
import { atTerminal, confirm } from '../terminal/ask.js';

/** The widest range that `randomInt` takes. */
const RANGE = 2 ** 48 - 1;

/** Loaded only for those who have a receiver. */
async function posterFor({ webhook }: Settings): Promise<EngineParts['webhook']> {
  return webhook && (await import('../../web/webhook.js')).postWebhook.bind(undefined, webhook);
}

export async function assemble(settings: Settings, log: Log, store: Store, connection: Connection) {
  const engine = await createEngine({
    gateway: createGateway(connection),
    store,
    clock: systemClock,
    log,
    random: () => randomInt(RANGE) / RANGE,
    groups: settings.groups,
    inSavedMessages: settings.cloudBackup,
    confirm: atTerminal() ? confirm : undefined,
    command,
    webhook: await posterFor(settings),
  });
  const { ownerId } = (await store.load()).account;
  const actions: Actions = {
    status: () => Promise.resolve(engine.status()),
    chosen: async (joined) =>
      findChosen(engine.gateway, await store.load(), settings.groups, joined),
    choose: (group) => engine.choose(group),
    async release(group) {
      const released = await engine.release(group);
      const hasRun = (await store.load()).account.homeId !== undefined;
      if (!hasRun || engine.status().groups.length > 0) return released;
      await actions.connect().then(
        () => engine.dismissWatchdog(),
        () => log.warn(WATCHDOG_LEFT),
      );
      return released;
    },
    async forget(user) {
      const forgotten = await engine.forget(user);
      const hasCopy = (await store.load()).account.copied !== undefined;
      if (!hasCopy) return { ...forgotten, inSavedMessages: false };
      // Offline, the copy there is replaced at the next start.
      await actions.connect().catch(() => undefined);
      return { ...forgotten, inSavedMessages: !(await engine.updateCopy()) };
    },
    resume: () => engine.resume(),
    async connect() {
      await whenConnected(connection);
      if (ownerId === undefined || ownerId === (await engine.gateway.me()).id) return;
      throw new OwnerError(
        "The database here is another account's. Log in as that account, or set another QUEUEBOT_HOME.",
        2,
      );
    },
    logOut: () => engine.dismissWatchdog(() => endLogin(settings, connection)),
  };
  return { engine, actions, gateway: engine.gateway };
}

/** Ends the login at Telegram, and only then deletes its file. */
export async function endLogin(settings: Settings, connection: Connection): Promise<void> {
  try {
    await whenConnected(connection);
    await logOut(connection);
  } catch (error) {
    if (!failedAs(error, 'logged-out')) throw error;
  }
  if (!settings.session) rmSync(sessionPath(), { force: true });
}
