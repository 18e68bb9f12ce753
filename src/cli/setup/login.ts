/** Asking for the API pair and logging in, which `login` and a first `start` share. */
import { dirname } from 'node:path';
import { renderUnicodeCompact } from 'uqr';
import type { Person } from '../../chat/person.js';
import type { Dialogue } from '../../telegram/login/line.js';
import { logIn } from '../../telegram/login/log-in.js';
import { saveToEnvFile } from '../home/env-file.js';
import { missingPair } from '../home/missing.js';
import { envPath, makePrivateFolder, sessionPath } from '../home/paths.js';
import { writePrivateFile } from '../home/private-file.js';
import { diallingFor } from '../home/saved-login.js';
import {
  loadSettings,
  settingsError,
  tidy,
  VARIABLES,
  WHERE_TO_GET_THE_PAIR,
  type Settings,
} from '../home/settings.js';
import { ask, askHidden } from '../terminal/ask.js';
import { createQuietLog } from '../terminal/logger.js';
import { print, printable } from '../terminal/print.js';

export const nameOf = ({ name, username }: Person) => (username ? `${name} (@${username})` : name);

/** Asks for the halves of the API pair that are missing, and saves them to `.env`. */
export async function askForPair(settings: Settings): Promise<Settings> {
  if (missingPair(settings).length === 0) return settings;
  print(
    `queuebot needs your own API id and hash. Get them at ${WHERE_TO_GET_THE_PAIR}.`,
    'That site often answers just "ERROR". People report that these help:',
    '  - Switch off any VPN or proxy, and be in the country of your phone number.',
    "  - Use your phone's browser, on mobile data.",
    '  - Give the app a short name of 5 to 32 letters and digits, with nothing else in it.',
  );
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

/** White on black whatever the terminal's theme, since a scanner may not read an inverted code. */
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
  // Fail now if the folder is not writable, rather than after Telegram has granted a login.
  makePrivateFolder(dirname(sessionPath()));
  const dialling = diallingFor(settings, createQuietLog(settings));
  const { session, owner } = await logIn(dialling, { apiHash, qr }, dialogue);
  writePrivateFile(sessionPath(), `${session}\n`);
  print(
    `Logged in as ${nameOf(owner)}.`,
    `The login is in ${sessionPath()}. Whoever has that file has your account.`,
  );
}
