/** `queuebot start`, from the settings to the end. */
import { existsSync } from 'node:fs';
import { TelegramError } from '../../chat/failure.js';
import { hasChosenGroups } from '../../engine/engine.js';
import type { Log } from '../../log.js';
import { restoreIfNeeded } from '../../store/copies/restore.js';
import { openStore, type Store } from '../../store/store.js';
import { systemClock } from '../../time.js';
import { atTerminal } from '../terminal/ask.js';
import { assemble } from './assemble.js';
import { serveControl } from '../control/server.js';
import { explain } from '../terminal/explain.js';
import { controlPath, databasePath, homeFolder } from '../home/paths.js';
import { command } from '../home/command.js';
import { takeHome } from '../home/lock.js';
import { createLog } from '../terminal/logger.js';
import { hasLogin, missingPair, missingToConnect } from '../home/missing.js';
import { loadConnection } from '../home/saved-login.js';
import { inspectSettings, settingsError, type Settings } from '../home/settings.js';
import { version } from '../version.js';

const NO_GROUP = 'No group is chosen: run "queuebot groups add GROUP", or set QUEUEBOT_GROUPS.';

/** Each thing that was opened, to be closed in reverse. */
type Closers = (() => unknown)[];

export async function run(stopped: Promise<void>): Promise<number> {
  const { settings: given, problems, warnings, invalid } = inspectSettings();
  /** Missing settings can be asked for in a terminal. Invalid ones always stop the start. */
  function refuseIfIncomplete(noGroup: boolean): void {
    const lacking = missingToConnect(given, invalid);
    // With a login, the groups may yet come from a copy in Saved Messages.
    const isHopeless = noGroup && lacking.length + problems.length > 0;
    const missing = [...lacking, ...(isHopeless ? [NO_GROUP] : [])];
    const all = [...problems, ...(atTerminal() ? [] : missing)];
    if (all.length > 0) throw settingsError([...all, ...warnings]);
  }
  // Check before creating any file, in case queuebot was started in the wrong folder.
  if (!existsSync(databasePath())) refuseIfIncomplete(given.groups.length === 0);
  const closers: Closers = [await takeHome()];
  try {
    await restoreIfNeeded(databasePath(), Date.now());
    const store = await openStore(databasePath());
    closers.push(() => store.close());
    const noGroup = given.groups.length === 0 && !hasChosenGroups(await store.load());
    refuseIfIncomplete(noGroup);
    const log = createLog(given);
    for (const warning of warnings) log.warn(warning);
    const settings = await completed(given);
    return await serve({ settings, log, store, noGroup, stopped, closers }).catch(
      (error: unknown) => {
        const known = explain(error);
        if (!known) throw error;
        log.error(known.message);
        return known.exitCode;
      },
    );
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

/** Asks for the API pair and the login, if they are missing. */
async function completed(given: Settings): Promise<Settings> {
  if (missingPair(given).length === 0 && hasLogin(given)) return given;
  const { askForPair, newLogin } = await import('../setup/login.js');
  const settings = await askForPair(given);
  if (!hasLogin(settings)) await newLogin(settings, false);
  return settings;
}

interface Run {
  settings: Settings;
  log: Log;
  store: Store;
  noGroup: boolean;
  stopped: Promise<void>;
  closers: Closers;
}

async function serve({ settings, log, store, noGroup, stopped, closers }: Run): Promise<number> {
  const connection = await loadConnection(settings, log);
  closers.push(() => connection.close());
  const { engine, actions, gateway } = await assemble(settings, log, store, connection);
  if (noGroup) await actions.connect().then(() => engine.restore());
  if (noGroup && !hasChosenGroups(await store.load())) {
    if (!atTerminal()) throw settingsError([NO_GROUP]);
    await (await import('../setup/group.js')).askForGroups({ actions, gateway });
  }

  let loggedOut = false as boolean;
  async function logOut(): Promise<void> {
    await actions.logOut();
    loggedOut = true;
    // Stop on the next tick, so that the `logout` command gets its answer first.
    setImmediate(() => void engine.stop());
  }
  closers.push(await serveControl({ actions: { ...actions, logOut }, gateway }, controlPath()));
  if (settings.http) {
    const { serveStatus } = await import('../../web/server.js');
    const page = await serveStatus({
      ...settings.http,
      engine,
      store,
      clock: { ...systemClock, now: () => connection.now() ?? Date.now() },
      command,
    });
    closers.push(() => page.close());
    const { host } = settings.http;
    log.info(
      `The status page is at http://${host.includes(':') ? `[${host}]` : host}:${page.port}/`,
    );
  }

  log.info(`queuebot ${version} is starting in ${homeFolder()}.`);
  if (atTerminal())
    closers.push((await import('../setup/first-config.js')).announceConfigs(engine));
  const running = engine.run();
  void stopped.then(() => engine.stop());
  connection.open();
  await running;
  if (loggedOut) throw new TelegramError('logged-out', 'queuebot logout');
  log.info('Stopped.');
  return 0;
}
