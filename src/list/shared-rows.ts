/** Each person has an entry of their own, but a rule can put several entries in one row of the post. */
import { RULES } from '../rules/index.js';
import { gathered } from './rows.js';
import type { Entry } from './types.js';

/** The same for those who belong together, even while they stand in different rows. */
export const bondOf = (entry: Entry): string | undefined =>
  RULES.map(({ places }) => places?.bond?.(entry)).find(Boolean);

/** The entries by row. A row has one number and one turn. */
export const byRow = (entries: Entry[]): Entry[][] => gathered(entries, bondOf);

/** Everyone in the row of this entry. */
export const rowWith = (entries: Entry[], entry: Entry): Entry[] =>
  byRow(entries).find((row) => row.includes(entry)) ?? [entry];

/** The number of each person's row, by their id. */
export const rowNumbers = (entries: Entry[]): Map<string, number> =>
  new Map(
    byRow(entries).flatMap((row, index) =>
      row.map(({ person }) => [person.id, index + 1] as const),
    ),
  );
