/** The lines of a list that name people. */
import type { Person } from '../chat/person.js';
import type { Locale } from '../config/types.js';
import { nameOf } from '../roster/name.js';
import { awaitsDraw } from '../roster/phases.js';
import { partyOf, rowsOf, upNext } from '../roster/seats.js';
import type { Entry, Occurrence } from '../roster/types.js';
import { timeOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

export interface Line {
  text: string;
  /** The heading that the line stands under. */
  section?: string | undefined;
  /** Set on a numbered row. */
  personId?: string;
}

export function labelOf(person: Person): string {
  const { username } = person;
  if (username === undefined || !/^\w{1,32}$/.test(username)) return nameOf(person);
  return `${nameOf(person)} (@${username})`;
}

function guestsOf(entry: Entry, placed: boolean): string[] {
  const waiting = placed && entry.seats > 0 ? partyOf(entry) - entry.seats : 0;
  const coming = entry.guests - waiting;
  return [coming > 0 ? `+${coming}` : '', waiting > 0 ? `${SIGN.waits}+${waiting}` : ''];
}

/** When each person who is still to have a turn can expect it. */
export function expectedTimes(occurrence: Occurrence, rows: Entry[]): Map<Entry, number> {
  const { slot, kind } = occurrence.settings;
  const live = !occurrence.ended && !occurrence.cancelled && !awaitsDraw(occurrence);
  if (slot === undefined || kind !== 'queue' || !live) return new Map();
  const first = Math.max(occurrence.starts, occurrence.turn?.since ?? 0);
  return new Map(upNext(rows).map((entry, index) => [entry, first + index * slot]));
}

export function pointerOf(occurrence: Occurrence, rows: Entry[]): Entry | undefined {
  const { settings, ended, cancelled } = occurrence;
  const turns = settings.kind === 'queue' && !ended && !cancelled && !awaitsDraw(occurrence);
  return turns ? upNext(rows)[0] : undefined;
}

export function linesOf(occurrence: Occurrence, locale: Locale): Line[] {
  const { settings, list } = occurrence;
  const words = WORDS[locale.language].post;
  const rows = rowsOf(list, settings.capacity);
  const placed = !awaitsDraw(occurrence);
  const pointer = pointerOf(occurrence, rows);
  const times = expectedTimes(occurrence, rows);

  const numbered = rows.map((entry, index): Line => {
    const { status } = entry;
    const signed = status === 'absent' || (status !== 'in' && settings.kind === 'queue');
    const time = times.get(entry);
    const parts = [
      `${index + 1}.`,
      signed ? SIGN[status] : '',
      labelOf(entry.person),
      ...guestsOf(entry, placed),
      entry.added ? SIGN.added : '',
      time === undefined ? '' : `· ${timeOf(time, locale)}`,
      entry === pointer ? SIGN.turn : '',
    ];
    return {
      text: parts.filter(Boolean).join(' '),
      section: placed && entry.seats === 0 ? words.waiting : undefined,
      personId: entry.person.id,
    };
  });
  if (settings.kind !== 'attendance') return numbered;
  const apart = (['maybe', 'no'] as const).flatMap((as) =>
    list.aside
      .filter((one) => one.as === as)
      .map(({ person }) => ({ text: `• ${labelOf(person)}`, section: words[as] })),
  );
  return [...numbered, ...apart];
}
