/** The lines of a list that name people. */
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { kindOf, shownStatus } from '../list/kinds.js';
import { awaitsDraw, isOpen } from '../list/phases.js';
import { partyOf, turnsOf } from '../list/rows.js';
import { shownRows } from '../list/seating/places.js';
import { atTurn, turnTimes } from '../list/turns/calling.js';
import type { Entry, Occurrence } from '../list/types.js';
import { RULES } from '../rules/index.js';
import { conditionLines } from './conditions.js';
import { timeOf } from './dates.js';
import { labelOf } from './label.js';
import type { Line } from './line.js';
import { inParts } from './parts.js';
import { SIGN } from './signs.js';

function guestsOf(entry: Entry, placed: boolean): string[] {
  const waiting = placed && entry.seats > 0 ? partyOf(entry) - entry.seats : 0;
  const coming = entry.guests - waiting;
  return [coming > 0 ? `+${coming}` : '', waiting > 0 ? `${SIGN.waits}+${waiting}` : ''];
}

/** Turns and times are shown only while the order is settled and the list is open. */
const showsTurns = (occurrence: Occurrence) =>
  isOpen(occurrence) && !awaitsDraw(occurrence) && kindOf(occurrence.settings).takesTurns;

export const expectedTimes = (occurrence: Occurrence, rows: Entry[]): Map<Entry, number> =>
  showsTurns(occurrence) ? turnTimes(occurrence, rows) : new Map<Entry, number>();

export const pointedAt = (occurrence: Occurrence, rows: Entry[]): Entry[] =>
  showsTurns(occurrence) ? atTurn(rows, occurrence.settings) : [];

export function linesOf(occurrence: Occurrence, locale: Locale): Line[] {
  const kind = kindOf(occurrence.settings);
  const words = WORDS[locale.language].post;
  const rows = shownRows(occurrence);
  const placed = !awaitsDraw(occurrence);
  const pointed = pointedAt(occurrence, rows);
  const times = expectedTimes(occurrence, rows);

  const numbered = rows.map((entry, index): Line => {
    const status = shownStatus(entry, occurrence.settings);
    const time = times.get(entry);
    const parts = [
      `${index + 1}.`,
      status === 'in' ? '' : SIGN[status],
      labelOf(entry.person),
      ...guestsOf(entry, placed),
      turnsOf(entry) > 1 ? `×${turnsOf(entry)}` : '',
      entry.added ? SIGN.added : '',
      ...RULES.map(({ post }) => post?.row?.(entry)),
      time === undefined ? '' : `· ${timeOf(time, locale)}`,
      pointed.includes(entry) ? SIGN.turn : '',
    ];
    return {
      text: parts.filter(Boolean).join(' '),
      section: placed && entry.seats === 0 ? words.waiting : undefined,
      personId: entry.person.id,
    };
  });
  const apart = kind.apart.flatMap((as) =>
    occurrence.list.aside
      .filter((one) => one.as === as)
      .map(({ person }) => ({ text: `• ${labelOf(person)}`, section: words[as] })),
  );
  return [
    ...inParts(occurrence, rows, numbered, locale),
    ...conditionLines(occurrence.list, locale),
    ...apart,
  ];
}
