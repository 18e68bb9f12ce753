/** `/q always`: a standing sign-up lists its person on each new date of an event. */
import { z } from 'zod';
import { isFixed, isOpen } from '../../list/phases.js';
import { StoredPerson, type Entry } from '../../list/types.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

export const STANDING = '🔁';

/** So many absences in a row end a standing sign-up. */
export const MOST_ABSENCES = 3;

const SignUp = z.object({
  /** An event keeps one or the other through an edit. */
  event: z.object({ name: z.string(), key: z.string().optional() }),
  person: StoredPerson,
  /** The group where it was asked for. */
  via: z.string(),
  since: z.number(),
  /** They have been told that a place costs money, or that leaving can be late. */
  warned: z.boolean(),
});
export type SignUp = z.infer<typeof SignUp>;

/** Kept with the event's own group, oldest first. */
export const signUps = ruleData('standing', z.array(SignUp), {
  knows: (all) => all.map(({ person }) => person),
  forget: (all, isGone) => all.filter(({ person }) => !isGone(person.id)),
});

/** Everyone who has been dealt with on a list, so that nobody who leaves it is listed again. */
export const dealtWith = ruleData('standing', z.array(StoredPerson), {
  knows: (people) => people,
  forget: (people, isGone) => people.filter(({ id }) => !isGone(id)),
});

export const standingRow = ruleData('standing', z.literal(true), 'names nobody');

export const isStanding = (entry: Entry): boolean => standingRow.of(entry) === true;

export const standing: Rule = {
  data: { group: signUps, list: dealtWith, row: standingRow },
  post: {
    signs: [STANDING],
    row: (entry) => (isStanding(entry) ? STANDING : undefined),
    lines(occurrence, { rows, words, howToLeave }) {
      const canLeave = isOpen(occurrence) && !isFixed(occurrence);
      const text = [words.standing.listed, ...(canLeave ? [howToLeave] : [])].join('. ');
      return [rows.some(isStanding) && `${STANDING} ${text}`];
    },
  },
  report: {
    columns: { always: isStanding },
    status: (_, rows) => (rows.some(isStanding) ? { always: rows.filter(isStanding).length } : {}),
    describe: ({ always }) => (always ? [`${Number(always)} by /q always`] : []),
  },
};
