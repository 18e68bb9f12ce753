/** What can be checked without Telegram. */
import { existsSync, statSync } from 'node:fs';
import { closest } from 'fastest-levenshtein';
import { messageOf } from '../../errors.js';
import { openStore } from '../../store/store.js';
import { readEnvFile } from '../home/env-file.js';
import { dataFolder, databasePath, envPath, sessionPath } from '../home/paths.js';
import { missingToConnect } from '../home/missing.js';
import { VARIABLES, type inspectSettings } from '../home/settings.js';
import { note, ok, problem, type Finding } from './finding.js';

export function checkSettings(inspected: ReturnType<typeof inspectSettings>): Finding[] {
  const { settings, problems, invalid } = inspected;
  const wrong = [...problems, ...missingToConnect(settings, invalid)];
  const known = Object.keys(VARIABLES);
  const strangers = Object.keys(readEnvFile(envPath())).filter(
    (name) => /^(TELEGRAM|QUEUEBOT|API|LOG)_/.test(name) && !known.includes(name),
  );
  return [
    ...(wrong.length > 0 ? wrong.map((text) => problem(text, 2)) : [ok('The settings are valid.')]),
    ...strangers.map((name) => {
      const meant = known.find((each) => each.endsWith(name)) ?? closest(name, known);
      return note(`${name} in .env is no setting. Did you mean ${meant}?`);
    }),
  ];
}

export function checkFileModes(): Finding[] {
  // Windows has access lists instead, which a user's own folders inherit.
  if (process.platform === 'win32') return [];
  const exposed = [envPath(), sessionPath(), dataFolder(), databasePath()].filter(
    (path) => existsSync(path) && (statSync(path).mode & 0o077) !== 0,
  );
  if (exposed.length === 0) return [ok('Only you can read the settings, the login and the data.')];
  return exposed.map((path) => {
    const mode = path === dataFolder() ? 700 : 600;
    // Only the login is the key to the account.
    const finding = path === sessionPath() ? problem : note;
    return finding(`Other users of this machine can read ${path}. Run: chmod ${mode} "${path}"`);
  });
}

export async function checkDriver(): Promise<Finding[]> {
  try {
    await (await openStore(':memory:')).close();
    return [ok('The SQLite driver works.')];
  } catch (error) {
    return [problem(messageOf(error))];
  }
}
