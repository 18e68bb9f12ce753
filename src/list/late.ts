/** `late`: the record of those who gave up a place shortly before the start. */
import { before } from '../schedule/span.js';
import { HOUR } from '../time.js';
import { hadTurn, HOLD } from './answers/apply-acts.js';
import { kindOf } from './kinds/index.js';
import { identityOf } from './people/names.js';
import type { Entry, LateLeaver, List, Notice, Occurrence } from './types.js';

/** From when leaving is late. */
export function lateAt({ settings, starts }: Pick<Occurrence, 'settings' | 'starts'>): number {
  return settings.late ? before(starts, settings.late, settings.timezone) : Infinity;
}

/** How long someone who is told of a change can decline it without being late. */
const TIME_TO_DECLINE = 2 * HOUR;

/** The news of what someone else changed: a place, a time, a venue or the cost. */
const CHANGES: Notice['kind'][] = [
  'placed',
  'guest-placed',
  'guest-displaced',
  'rebooked',
  'enough',
  'moved',
  'relocated',
  'dearer',
  'resumed',
];

/** Everyone who was late when they left, by the start and the rule of that time. */
export const recordedLeavers = (list: List): LateLeaver[] => list.lateLeavers ?? [];

/**
 * Those who are late by the date as it is now, oldest first. The others stay recorded, since a date
 * that was put off can be moved back.
 */
export const lateLeaversOf = (occurrence: Occurrence): LateLeaver[] =>
  recordedLeavers(occurrence.list).filter(({ at }) => at >= lateAt(occurrence));

function withLateLeavers(list: List, leavers: LateLeaver[]): List {
  return { ...list, lateLeavers: leavers.length > 0 ? leavers : undefined };
}

/**
 * Takes off the record those who have a place again. Whoever signs up anew after the start, with
 * fewer guests, still answers for the rest.
 */
export function withoutReturned(list: List, starts = Infinity): List {
  const leavers = recordedLeavers(list);
  const isBack = ({ person, seats }: LateLeaver) =>
    list.entries.some(
      (entry) =>
        identityOf(entry.person) === identityOf(person) &&
        entry.seats >= (entry.joinedAt < starts || entry.admitted ? 1 : seats) &&
        entry.leftAt === undefined,
    );
  const away = leavers.filter((leaver) => !isBack(leaver));
  return away.length === leavers.length ? list : withLateLeavers(list, away);
}

const isToldOfChange = ({ person }: Entry, notices: Notice[]) =>
  notices.some(
    (notice) =>
      CHANGES.includes(notice.kind) && (!('personId' in notice) || notice.personId === person.id),
  );

/** Gives the people of these notices time to decline what they are told. */
export function excuseTold({ settings, list }: Occurrence, notices: Notice[], now: number): List {
  const told = settings.late ? list.entries.filter((entry) => isToldOfChange(entry, notices)) : [];
  if (told.length === 0) return list;
  const excusedUntil = now + TIME_TO_DECLINE;
  const entries = list.entries.map((e) => (told.includes(e) ? { ...e, excusedUntil } : e));
  return { ...list, entries };
}

export const excuseEnds = ({ entries }: List): number[] =>
  entries.flatMap(({ excusedUntil, leftAt }) => (leftAt === undefined ? (excusedUntil ?? []) : []));

/** The time to decline ends with a reading that still finds the person there. */
function withoutOldExcuses(occurrence: Occurrence, checkedAt: number): Occurrence {
  const { list } = occurrence;
  if (excuseEnds(list).every((at) => at > checkedAt)) return occurrence;
  const entries = list.entries.map((entry) => {
    const isOver = entry.leftAt === undefined && (entry.excusedUntil ?? Infinity) <= checkedAt;
    return isOver ? { ...entry, excusedUntil: undefined } : entry;
  });
  return { ...occurrence, list: { ...list, entries } };
}

/**
 * Records the leavers whose places are still held. A removed reaction has no date, so leaving is late
 * only after a reading at `lateAt` or later that still found the person there.
 */
export function recordLateLeavers(
  before: Occurrence,
  { now, checkedAt }: { now: number; checkedAt: number },
): Occurrence {
  const occurrence = withoutOldExcuses(before, checkedAt);
  const { list, lateSince, settings, starts, cancelled } = occurrence;
  if (lateSince === undefined)
    return lateAt(occurrence) <= checkedAt ? { ...occurrence, lateSince: now } : occurrence;
  // The start or the rule has been changed.
  if (lateAt(occurrence) > now) return { ...occurrence, lateSince: undefined };

  // Once turns run, taking a reaction away is as likely to be tidying up.
  const until = kindOf(settings).fixedAtStart ? Infinity : starts;
  const hadPlace = (entry: Entry) =>
    entry.seats > 0 && entry.knows !== undefined && entry.knows !== 'waits' && !hadTurn(entry);

  const known = lateLeaversOf(occurrence);
  const fresh = list.entries
    .filter((entry) => hadPlace(entry) && entry.excusedUntil === undefined)
    .flatMap(({ person, via, seats, joinedAt, admitted, added, leftAt: at }) => {
      // A tap that is taken back at once was a slip, and a place from an organizer can be declined.
      const isOwnFrom = joinedAt + (admitted && added ? TIME_TO_DECLINE : HOLD);
      const isLate = at !== undefined && at > Math.max(lateSince, isOwnFrom) && at <= until;
      const isNew = known.every((leaver) => leaver.person.id !== person.id);
      return isLate && isNew ? { person, via, at, seats } : [];
    });
  if (cancelled || fresh.length === 0) return occurrence;
  return { ...occurrence, list: withLateLeavers(list, [...recordedLeavers(list), ...fresh]) };
}
