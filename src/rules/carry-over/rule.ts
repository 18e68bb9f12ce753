/** `carry over`: a list starts with those who had no turn or no place on the one before. */
import { z } from 'zod';
import { kindOf } from '../../list/kinds.js';
import { isStranger } from '../../list/people/names.js';
import { isFixed, isOpen } from '../../list/phases.js';
import { capacityOf } from '../../list/seating/parts.js';
import { StoredPerson, type Entry, type List, type Occurrence } from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

const CARRIED = '⏩';

export const carryData = ruleData(
  'carryOver',
  z.object({
    /** The start of the list before, and whether that is still to end. */
    from: z.number().optional(),
    awaited: z.boolean(),
    /** Everyone who has been dealt with, so that nobody who leaves is listed again. */
    carried: z.array(StoredPerson),
    /** The ids of those who had a row while the list before was awaited. */
    seen: z.array(z.string()),
  }),
  {
    knows: ({ carried }) => carried,
    forget: (data, isGone) => ({
      ...data,
      carried: data.carried.filter(({ id }) => !isGone(id)),
      seen: data.seen.filter((id) => !isGone(id)),
    }),
  },
);

export const carriedRow = ruleData(
  'carryOver',
  z.object({
    /** Where they stood on the list before. */
    rank: z.number(),
    /** On how many lists in a row they were called in vain. */
    missed: z.number(),
    /** They had a row here before they were carried over. */
    own: z.boolean(),
  }),
  'names nobody',
);

export const isCarried = (entry: Entry): boolean => carriedRow.of(entry) !== undefined;

/**
 * A queue with a capacity goes by its places on a date when nobody was marked done: its group may not
 * mark turns. In any other queue, a date with no such mark is one on which nobody had a turn.
 */
export const goesByTurns = (occurrence: Occurrence): boolean =>
  kindOf(occurrence.settings).takesTurns &&
  (capacityOf(occurrence) === undefined ||
    occurrence.list.entries.some(({ status }) => status === 'done'));

function noteSeen({ list }: Occurrence): List {
  const data = carryData.of(list);
  if (!data?.awaited) return list;
  const ids = list.entries.flatMap(({ person }) => (isStranger(person) ? [] : person.id));
  return carryData.set(list, { ...data, seen: [...new Set([...data.seen, ...ids])] });
}

export const carryOver: Rule = {
  isOn: (settings) => settings.carryOver === true,
  data: { list: carryData, row: carriedRow },
  beforeSeating: noteSeen,
  places: { drawRank: () => (entry) => carriedRow.of(entry)?.rank ?? Number.MAX_SAFE_INTEGER },
  post: {
    signs: [CARRIED],
    row: (entry) => (isCarried(entry) ? CARRIED : undefined),
    lines(occurrence, view) {
      const { from, awaited } = carryData.of(occurrence.list) ?? {};
      if (from === undefined) return [];
      const words = view.words.carryOver;
      const canLeave = isOpen(occurrence) && !isFixed(occurrence);
      if (awaited && occurrence.settings.carryOver)
        return [canLeave && `${CARRIED} ${words.awaited(dateOf(from, view))}`];
      const text = [words.carried(dateOf(from, view)), ...(canLeave ? [view.howToLeave] : [])];
      return [view.rows.some(isCarried) && `${CARRIED} ${text.join('. ')}`];
    },
  },
  report: {
    columns: { carried_over: isCarried },
    goesByTurns: (occurrence) => occurrence.settings.carryOver === true && goesByTurns(occurrence),
    status: ({ settings }, rows) =>
      settings.carryOver ? { carriedOver: rows.filter(isCarried).length } : {},
    describe: ({ carriedOver }) => (carriedOver ? [`${Number(carriedOver)} carried over`] : []),
    summary(_, { rows }) {
      const { length } = rows.filter(isCarried);
      return [length > 0 && `${length} carried over`];
    },
  },
};
