/** What can be checked without Telegram. */
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../errors.js';
import { openStore } from '../../store/store.js';
import {
  dataFolder,
  databasePath,
  envPath,
  homeFolder,
  lockPath,
  sessionPath,
} from '../home/paths.js';
import { missingToConnect } from '../home/missing.js';
import type { inspectSettings } from '../home/settings.js';
import { note, ok, problem, type Finding } from './finding.js';

export function checkSettings(inspected: ReturnType<typeof inspectSettings>): Finding[] {
  const { settings, problems, warnings, invalid } = inspected;
  const wrong = [...problems, ...missingToConnect(settings, invalid)];
  return [
    ...(wrong.length > 0 ? wrong.map((text) => problem(text, 2)) : [ok('The settings are valid.')]),
    ...warnings.map(note),
  ];
}

/** A folder that is not there yet has to be made in the nearest one that is. */
const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

function canWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function checkHome(): Finding[] {
  const folders = [...new Set([dataFolder(), dirname(sessionPath())].map(nearestExisting))];
  const files = [databasePath(), `${databasePath()}-wal`, `${databasePath()}-shm`, lockPath()];
  const otherHome = 'or set QUEUEBOT_HOME to another folder.';
  const inTheWay = folders.find((path) => !statSync(path).isDirectory());
  if (inTheWay) return [problem(`${inTheWay} is not a folder. Move it away, ${otherHome}`, 2)];
  const locked = [...folders, ...files.filter(existsSync)].filter((path) => !canWrite(path));
  if (locked.length === 0) return [ok(`queuebot can write to its home, ${homeFolder()}.`)];
  // A login that exists is only read.
  const loginFolder = existsSync(sessionPath()) ? dirname(sessionPath()) : undefined;
  return locked.map((path) => {
    const text = `This user cannot write to ${path}. Fix that with chown or chmod, ${otherHome}`;
    return path === loginFolder ? note(text) : problem(text, 2);
  });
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

/** Governments change their clocks every year, and Node learns of it only with an update. */
export function checkZoneData(version = process.versions.tz, now = Date.now()): Finding[] {
  const [, year, letter = 'a'] = /^(\d{4})([a-z])/.exec(version ?? '') ?? [];
  // A release has no date but its year and a letter. About three come out in a year.
  const month = Math.min(11, 3 + 4 * (letter.charCodeAt(0) - 'a'.charCodeAt(0)));
  if (!year || now < Date.UTC(Number(year) + 1, month)) return [];
  return [
    note(
      `Node's time zone data (${version}) is over a year old, so times are wrong in places that have changed their clocks since. Update Node.`,
    ),
  ];
}
