import { dirname } from 'node:path';
import { renderUnicodeCompact } from 'uqr';
import type { Person } from '../chat/person.js';
import { OwnerError } from '../errors.js';
import type { Log } from '../log.js';
import { createGateway } from '../telegram/create-gateway.js';
import type { Dialogue } from '../telegram/login/line.js';
import { logIn } from '../telegram/login/log-in.js';
import { ask, askHidden, atTerminal } from './ask.js';
import { saveToEnvFile } from './env-file.js';
import { explain } from './explain.js';
import { envPath, makePrivateFolder, sessionPath } from './home.js';
import { takeHome } from './lock.js';
import { createQuietLog } from './logger.js';
import { hasLogin, missingPair } from './missing.js';
import { print, printable } from './print.js';
import { writePrivateFile } from './private-file.js';
import { diallingFor, loadConnection, whenConnected } from './saved-login.js';
import {
  loadSettings,
  settingsError,
  tidy,
  VARIABLES,
  WHERE_TO_GET_THE_PAIR,
  type Settings,
} from './settings.js';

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

const nameOf = ({ name, username }: Person) => (username ? `${name} (@${username})` : name);

/** Nobody only if Telegram says that the login is gone: no other failure is worth a new one. */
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

/** Asks for the halves of the API pair that are missing, and saves them to `.env`. */
export async function askForPair(settings: Settings): Promise<Settings> {
  if (missingPair(settings).length === 0) return settings;
  print(`queuebot needs your own API id and hash. Get them at ${WHERE_TO_GET_THE_PAIR}.`);
  const answers: Record<string, string> = {};
  if (settings.apiId === undefined) {
    answers.TELEGRAM_API_ID = await askUntilValid('TELEGRAM_API_ID', () => ask('API id:'));
  }
  if (settings.apiHash === undefined) {
    answers.TELEGRAM_API_HASH = await askUntilValid('TELEGRAM_API_HASH', () =>
      askHidden('API hash:'),
    );
  }
  saveToEnvFile(envPath(), answers);
  print(`Saved to ${envPath()}.`);
  return loadSettings();
}

async function askUntilValid(name: keyof typeof VARIABLES, put: () => Promise<string>) {
  for (;;) {
    const answer = tidy(await put()) ?? '';
    const issue = VARIABLES[name].safeParse(answer).error?.issues[0];
    if (!issue) return answer;
    print(`That ${issue.message}`);
  }
}

/** White on black whatever the terminal's theme, since a scanner needs the right way round. */
const paint = (row: string) => (process.stdout.isTTY ? `\x1b[97;40m${row}\x1b[0m` : row);

const dialogue: Dialogue = {
  ask,
  askHidden: (question) => askHidden(printable(question)),
  tell: print,
  showQr(url) {
    print('', 'In Telegram on your phone: Settings > Devices > Link Desktop Device. Scan this:');
    const rows = renderUnicodeCompact(url, { border: 2 }).split('\n');
    process.stdout.write(`${rows.map(paint).join('\n')}\n`);
  },
};

export async function newLogin(settings: Settings, qr: boolean): Promise<void> {
  const { apiHash } = settings;
  if (apiHash === undefined) throw settingsError(missingPair(settings));
  // Before Telegram grants a login that could not be kept.
  makePrivateFolder(dirname(sessionPath()));
  const dialling = diallingFor(settings, createQuietLog(settings));
  const { session, owner } = await logIn(dialling, { apiHash, qr }, dialogue);
  writePrivateFile(sessionPath(), `${session}\n`);
  print(
    `Logged in as ${nameOf(owner)}.`,
    `The login is in ${sessionPath()}. Whoever has that file has your account.`,
  );
}
