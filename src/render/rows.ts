/** The lines of a list that name people. */
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { guestNamesOf } from '../list/guest-names.js';
import { kindOf, shownStatus } from '../list/kinds.js';
import { awaitsDraw, isOpen } from '../list/phases.js';
import { partyOf, turnsOf } from '../list/rows.js';
import { shownRows } from '../list/seating/places.js';
import { byRow } from '../list/shared-rows.js';
import { atTurn, turnTimes } from '../list/turns/calling.js';
import type { Entry, Occurrence } from '../list/types.js';
import { RULES } from '../rules/index.js';
import { conditionLines } from './conditions.js';
import { timeOf } from './dates.js';
import { guestsLabel, labelOf } from './label.js';
import type { Line } from './line.js';
import { inParts } from './parts.js';
import { SIGN } from './signs.js';

/** The person with their guests: those who come, and then those who wait. */
function partyLabel(entry: Entry, placed: boolean): string {
  const waiting = placed && entry.seats > 0 ? partyOf(entry) - entry.seats : 0;
  const coming = entry.guests - waiting;
  const names = guestNamesOf(entry);
  const parts = [
    labelOf(entry.person),
    coming > 0 && guestsLabel(coming, names.slice(0, coming)),
    waiting > 0 && SIGN.waits + guestsLabel(waiting, names.slice(coming)),
    turnsOf(entry) > 1 && `×${turnsOf(entry)}`,
    entry.added && SIGN.added,
  ];
  return parts.filter(Boolean).join(' ');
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
  const entries = shownRows(occurrence);
  const rows = byRow(entries);
  const firsts = rows.flatMap(([first]) => first ?? []);
  const placed = !awaitsDraw(occurrence);
  const pointed = pointedAt(occurrence, entries);
  const times = expectedTimes(occurrence, entries);

  const numbered = firsts.map((entry, index): Line => {
    const row = rows[index] ?? [];
    const status = shownStatus(entry, occurrence.settings);
    const time = times.get(entry);
    const parts = [
      `${index + 1}.`,
      status === 'in' ? '' : SIGN[status],
      row.map((one) => partyLabel(one, placed)).join(' & '),
      ...new Set(RULES.flatMap(({ post }) => row.map((one) => post?.row?.(one, rows)))),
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
    ...inParts(occurrence, entries, numbered, locale),
    ...conditionLines(occurrence.list, locale),
    ...apart,
  ];
}
