/** A list's times or roles in words. */
import type { Locale, Role } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { awaitsDraw } from '../list/phases.js';
import { seatsTaken } from '../list/rows.js';
import { partsWithRoom, reservedFor, takenByPart } from '../list/seating/free-places.js';
import { hasParts, partOf } from '../list/seating/parts.js';
import { shownRows } from '../list/seating/places.js';
import { breaksOf, slotAt } from '../list/seating/slots.js';
import { byRow } from '../list/shared-rows.js';
import type { Entry, Occurrence } from '../list/types.js';
import { timeOf } from './dates.js';
import type { Line } from './line.js';
import { SIGN } from './signs.js';

/** A longer run of free times is folded into one line. */
const LONGEST_RUN = 3;

export const roleLabel = ({ emoji, name }: Role): string => `${emoji} ${name}`;

/** `14:30` or `⚡ Field`, if the list has such a part. */
export function partLabel(occurrence: Occurrence, id: string | undefined, locale: Locale) {
  const { roles, kind } = occurrence.settings;
  const role = roles?.find(({ name }) => name === id);
  const at = kind === 'slots' ? slotAt(occurrence, id ?? '') : NaN;
  return role ? roleLabel(role) : Number.isNaN(at) ? undefined : timeOf(at, locale);
}

/** What someone waits for or has reserved, where there is more to say than "a place". */
function wishOf(occurrence: Occurrence, entry: Entry, locale: Locale): string | undefined {
  const wish = partLabel(occurrence, reservedFor(entry) > 0 ? entry.part : entry.wants, locale);
  if (awaitsDraw(occurrence)) return wish;
  if (entry.seats > 0) return entry.wants === entry.part || occurrence.ended ? undefined : wish;
  return wish ?? (occurrence.settings.roles && WORDS[locale.language].parts.anyRole);
}

/** Where someone has a place and what they wait for, as it stands after their name. */
export function partNotes(occurrence: Occurrence, entry: Entry, locale: Locale): string[] {
  const own = awaitsDraw(occurrence) ? undefined : partLabel(occurrence, partOf(entry), locale);
  const wish = wishOf(occurrence, entry, locale);
  return [own ?? [], wish === undefined ? [] : `${SIGN.waits} ${wish}`].flat();
}

interface Row {
  entry: Entry;
  line: Line;
}

function underRoles(roles: Role[], entries: Entry[], rows: Row[], locale: Locale): Line[] {
  const { post, parts } = WORDS[locale.language];
  const taken = takenByPart(entries.filter(({ seats }) => seats > 0));
  const isIn = ({ name }: Role, { entry }: Row) => partOf(entry) === name;
  const headed = roles.flatMap((role) => {
    const people = taken.get(role.name) ?? 0;
    const count = role.places === undefined ? people : post.places(people, role.places);
    const own = rows.filter((row) => isIn(role, row)).map(({ line }) => line);
    const section = `${roleLabel(role)} · ${count}`;
    return (own.length > 0 ? own : [{ text: parts.nobody }]).map((line) => ({ ...line, section }));
  });
  const others = rows.filter((row) => !roles.some((role) => isIn(role, row)));
  return [...headed, ...others.map(({ line }) => line)];
}

type Timed = Line & { at: number };

/** The times that can be booked, and the breaks between them. */
function openLines(occurrence: Occurrence, entries: Entry[], locale: Locale): Timed[] {
  const { settings, ended, cancelled, lastPassed = -Infinity } = occurrence;
  if (ended || cancelled) return [];
  const words = WORDS[locale.language].parts;
  const time = (at: number) => timeOf(at, locale);
  const isFull = seatsTaken(entries) >= (settings.capacity ?? Infinity);
  const taken = takenByPart(entries);
  const lines: Timed[] = breaksOf(occurrence)
    .filter(({ ends }) => ends > lastPassed)
    .map(({ at, ends }) => ({ at, text: `${time(at)}–${time(ends)} · ${words.break}` }));
  const runs: number[][] = [];
  for (const { id, at = 0, places } of isFull ? [] : partsWithRoom(occurrence, entries)) {
    const left = places - (taken.get(id) ?? 0);
    const run = runs.at(-1);
    if (left < places) lines.push({ at, text: `${time(at)} · ${words.left(left)}` });
    else if (run?.at(-1) === at - (settings.slot ?? 0)) run.push(at);
    else runs.push([at]);
  }
  for (const run of runs) {
    const [first = 0, second = 0] = run;
    const folded = `${time(first)}, ${time(second)} … ${time(run.at(-1) ?? 0)}`;
    if (run.length > LONGEST_RUN) lines.push({ at: first, text: `${folded} · ${words.free}` });
    else lines.push(...run.map((at) => ({ at, text: `${time(at)} · ${words.free}` })));
  }
  return lines;
}

function timetable(occurrence: Occurrence, entries: Entry[], rows: Row[], locale: Locale): Line[] {
  const booked: Timed[] = [];
  const others: Line[] = [];
  for (const { entry, line } of rows) {
    const at = slotAt(occurrence, partOf(entry) ?? '');
    if (Number.isNaN(at)) others.push(line);
    else booked.push({ ...line, at, text: line.text.replace(' ', ` ${timeOf(at, locale)} · `) });
  }
  const timed = [...booked, ...openLines(occurrence, entries, locale)];
  return [...timed.sort((a, b) => a.at - b.at), ...others];
}

/** Lays out the numbered `lines`, one for each row of `entries`, by time or by role. */
export function inParts(
  occurrence: Occurrence,
  entries: Entry[],
  lines: Line[],
  locale: Locale,
): Line[] {
  if (!hasParts(occurrence)) return lines;
  const rows = byRow(entries).flatMap(([entry], index) => {
    const line = lines[index];
    if (!entry || !line) return [];
    const wish = wishOf(occurrence, entry, locale);
    return { entry, line: wish ? { ...line, text: `${line.text} · ${SIGN.waits} ${wish}` } : line };
  });
  if (awaitsDraw(occurrence)) return rows.map(({ line }) => line);
  const { roles } = occurrence.settings;
  return roles
    ? underRoles(roles, entries, rows, locale)
    : timetable(occurrence, entries, rows, locale);
}

/** What the legend says in place of "👍 join", on a list in parts. */
export function joinHint(
  occurrence: Occurrence,
  locale: Locale,
  allowed?: string[],
): string | undefined {
  const { roles, reactions } = occurrence.settings;
  const words = WORDS[locale.language].parts;
  const usable = roles?.filter(({ emoji }) => allowed?.includes(emoji) ?? true);
  if (usable) return [...usable.map(roleLabel), `${reactions.join} ${words.anyRole}`].join(' · ');
  const example = partsWithRoom(occurrence, shownRows(occurrence)).at(-1)?.at;
  if (example === undefined || awaitsDraw(occurrence)) return undefined;
  return `${reactions.join} ${words.earliest} · ${words.replyWith(timeOf(example, locale))}`;
}
