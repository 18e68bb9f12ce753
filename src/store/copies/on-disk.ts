/** The copies in the home: `data/copies/2027-01-04T090000Z-daily.sqlite`. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DateTime } from 'luxon';
import { copyDatabase } from '../database.js';

/** `replaced`: what a restore took the place of. It can be damaged, and is never restored by itself. */
type Kind = 'daily' | 'before-upgrade' | 'replaced';

const TIME = "yyyy-MM-dd'T'HHmmss'Z'";
const NAME = /^([\dT-]+Z)-(daily|before-upgrade|replaced)\.sqlite$/;
const DAILY_KEPT = 7;
/** Of months, for older daily copies, and of each other kind. */
const OLDER_KEPT = 3;

const folderOf = (database: string) => join(dirname(database), 'copies');

export const copyPath = (database: string, kind: Kind, at: number): string =>
  join(
    folderOf(database),
    `${DateTime.fromMillis(at, { zone: 'utc' }).toFormat(TIME)}-${kind}.sqlite`,
  );

/** Newest first. */
export function copiesOnDisk(database: string, kind: Kind): { path: string; at: number }[] {
  const folder = folderOf(database);
  return (existsSync(folder) ? readdirSync(folder).sort().reverse() : []).flatMap((name) => {
    const [, time = '', own] = NAME.exec(name) ?? [];
    if (own !== kind) return [];
    return {
      path: join(folder, name),
      at: DateTime.fromFormat(time, TIME, { zone: 'utc' }).toMillis(),
    };
  });
}

export const dailyCopies = (database: string) => copiesOnDisk(database, 'daily');

export function deleteDatabase(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
}

function noLongerKept(database: string) {
  const older = dailyCopies(database).slice(DAILY_KEPT);
  const monthOf = (at = 0) => new Date(at).toISOString().slice(0, 7);
  const firstOfMonths = older.filter(
    ({ at }, index) => monthOf(at) !== monthOf(older[index + 1]?.at),
  );
  return [
    ...older.filter((copy) => !firstOfMonths.slice(0, OLDER_KEPT).includes(copy)),
    ...copiesOnDisk(database, 'before-upgrade').slice(OLDER_KEPT),
    ...copiesOnDisk(database, 'replaced').slice(OLDER_KEPT),
  ];
}

export async function copyToDisk(
  database: string,
  kind: Kind,
  now: number,
  { alone = false } = {},
) {
  const path = copyPath(database, kind, now);
  await copyDatabase(database, path);
  const isLeftOver = (name: string) => name.endsWith('.partial') || (alone && NAME.test(name));
  const leftOver = readdirSync(folderOf(database)).filter(isLeftOver);
  const gone = [
    ...leftOver.map((name) => join(folderOf(database), name)),
    ...noLongerKept(database).map((copy) => copy.path),
  ];
  for (const other of gone) if (other !== path) deleteDatabase(other);
}
