import { readFileSync } from 'node:fs';
import { TelegramError } from '../../chat/failure.js';
import { messageOf, OwnerError } from '../../errors.js';
import type { Log } from '../../log.js';
import { createConnection, type Connection } from '../../telegram/connection.js';
import { DEADLINE, type Dialling } from '../../telegram/link.js';
import { routeMemoryIn } from '../../telegram/route-memory.js';
import { formatSession, parseSession, type Session } from '../../telegram/session.js';
import { UNKNOWN_KEY } from '../../telegram/transport.js';
import { sleep, systemClock } from '../../time.js';
import { routesPath, sessionPath } from './paths.js';
import { missingPair, missingToConnect } from './missing.js';
import { writePrivateFile } from './private-file.js';
import { keepSecret } from './secrets.js';
import { settingsError, type Settings } from './settings.js';
import { version } from '../version.js';

export function diallingFor(settings: Settings, log: Log): Dialling {
  const { apiId, proxy } = settings;
  if (apiId === undefined) throw settingsError(missingPair(settings));
  const routeMemory = routeMemoryIn(routesPath(), log);
  return { apiId, proxy, routeMemory, version, log, clock: systemClock };
}

function readSessionFile(): string {
  try {
    return readFileSync(sessionPath(), 'utf8').trim();
  } catch (error) {
    const fix = 'Run queuebot as the user who logged in, or give this user the file.';
    throw new OwnerError(`Cannot read the login (${messageOf(error)}). ${fix}`, 2);
  }
}

/** A login that cannot be saved, such as `TELEGRAM_SESSION`, is moved again at each start. */
function keepMoved(session: Session, settings: Settings, log: Log): void {
  const text = formatSession(session);
  keepSecret(text);
  try {
    if (!settings.session) writePrivateFile(sessionPath(), `${text}\n`);
  } catch (error) {
    log.warn(`The moved login could not be saved: ${messageOf(error)}`);
  }
}

/** A connection on the saved login, not yet opened. Hold the home's lock before opening it. */
export async function loadConnection(settings: Settings, log: Log): Promise<Connection> {
  const missing = missingToConnect(settings);
  if (missing.length > 0) throw settingsError(missing);
  const text = settings.session ?? readSessionFile();
  keepSecret(text);
  const session = await parseSession(text);
  if (session)
    return createConnection(diallingFor(settings, log), session, (to) =>
      keepMoved(to, settings, log),
    );
  if (settings.session) {
    throw settingsError([
      'TELEGRAM_SESSION is not a whole GramJS string session: copy it again, or unset it and run "queuebot login".',
    ]);
  }
  throw new OwnerError(`The login in ${sessionPath()} is damaged. Run "queuebot login".`, 3);
}

/** For a command that someone is waiting for: a few quick attempts, not an endless wait. */
export async function whenConnected(connection: Connection): Promise<void> {
  const start = systemClock.monotonic();
  connection.open();
  while (!connection.connected()) {
    const trouble = connection.trouble();
    // Trying every route takes a while, and so does telling a dead key from a passing denial.
    const undecided = !trouble || trouble.code === UNKNOWN_KEY;
    const patience = undecided ? 4 * DEADLINE : DEADLINE / 5;
    if (trouble?.kind === 'logged-out' || systemClock.monotonic() - start > patience) {
      throw trouble ?? new TelegramError('offline', 'no answer in time');
    }
    await sleep(systemClock, 20);
  }
}

/** Lets offline commands work without a usable login: `reason` is thrown only on connecting. */
export function noConnection(reason: unknown): Connection {
  return {
    open() {
      throw reason;
    },
    invoke: () => Promise.reject(new TelegramError('offline', 'NO_CONNECTION')),
    listen: () => () => undefined,
    connected: () => false,
    now: () => undefined,
    trouble: () => undefined,
    close: () => undefined,
  };
}
