import type { Person } from '../../chat/person.js';
import { OwnerError } from '../../errors.js';
import type { Log } from '../../log.js';
import { createGateway } from '../../telegram/create-gateway.js';
import { takeHome } from '../home/lock.js';
import { hasLogin } from '../home/missing.js';
import { loadConnection, whenConnected } from '../home/saved-login.js';
import { loadSettings, type Settings } from '../home/settings.js';
import { askForPair, nameOf, newLogin } from '../setup/login.js';
import { atTerminal } from '../terminal/ask.js';
import { explain } from '../terminal/explain.js';
import { createQuietLog } from '../terminal/logger.js';
import { print } from '../terminal/print.js';

export async function login({ qr = false }: { qr?: boolean }): Promise<number> {
  const given = loadSettings();
  const release = await takeHome();
  try {
    const settings = atTerminal() ? await askForPair(given) : given;
    const log = createQuietLog(settings);
    const owner = hasLogin(settings) ? await currentOwner(settings, log) : undefined;
    if (owner)
      print(`Already logged in as ${nameOf(owner)}. To change that, run "queuebot logout".`);
    else await newLogin(settings, qr);
    return 0;
  } finally {
    await release();
  }
}

/** Undefined if the login is gone. Other failures throw, since a new login would not fix them. */
async function currentOwner(settings: Settings, log: Log): Promise<Person | undefined> {
  try {
    const connection = await loadConnection(settings, log);
    return await whenConnected(connection)
      .then(() => createGateway(connection).me())
      .finally(() => connection.close());
  } catch (error) {
    if (explain(error)?.exitCode !== 3) throw error;
    if (!settings.session) return undefined;
    throw new OwnerError(
      'The login in TELEGRAM_SESSION is gone, and would still be used instead of a new one. ' +
        'Unset it, then run "queuebot login" again.',
      2,
    );
  }
}
