/** `late`: the record of those who gave up a place shortly before the start. */
import { before } from '../schedule/span.js';
import { hadTurn, HOLD } from './changes.js';
import { kindOf } from './kinds/index.js';
import { identityOf } from './name.js';
import type { Entry, LateLeaver, List, Occurrence } from './types.js';

/** From when leaving is late. */
export function lateAt({ settings, starts }: Pick<Occurrence, 'settings' | 'starts'>): number {
  return settings.late ? before(starts, settings.late, settings.timezone) : Infinity;
}

/** Oldest first, and one for each person. */
export const lateLeaversOf = ({ list }: Pick<Occurrence, 'list'>): LateLeaver[] =>
  list.lateLeavers ?? [];

function withLateLeavers(list: List, leavers: LateLeaver[]): List {
  return { ...list, lateLeavers: leavers.length > 0 ? leavers : undefined };
}

/** Takes off the record those who have a place again. */
export function withoutReturned(list: List): List {
  const leavers = lateLeaversOf({ list });
  const isBack = ({ person }: LateLeaver) =>
    list.entries.some(
      (entry) =>
        identityOf(entry.person) === identityOf(person) &&
        entry.seats > 0 &&
        entry.leftAt === undefined,
    );
  const away = leavers.filter((leaver) => !isBack(leaver));
  return away.length === leavers.length ? list : withLateLeavers(list, away);
}

/**
 * Records the leavers whose places are still held. A removed reaction has no date, so leaving is late
 * only after a reading at `lateAt` or later that still found the person there.
 */
export function recordLateLeavers(
  occurrence: Occurrence,
  { now, checkedAt }: { now: number; checkedAt: number },
): Occurrence {
  const { list, lateSince, settings, starts, cancelled } = occurrence;
  if (lateSince === undefined)
    return lateAt(occurrence) <= checkedAt ? { ...occurrence, lateSince: now } : occurrence;
  // The start or the rule has been changed, and what was late no longer is.
  if (lateAt(occurrence) > now)
    return { ...occurrence, lateSince: undefined, list: withLateLeavers(list, []) };

  // Once turns run, taking a reaction away is as likely to be tidying up.
  const until = kindOf(settings).fixedAtStart ? Infinity : starts;
  const hadPlace = (entry: Entry) =>
    entry.seats > 0 && entry.knows !== undefined && entry.knows !== 'waits' && !hadTurn(entry);
  const known = lateLeaversOf(occurrence);
  const fresh = list.entries.filter(hadPlace).flatMap(({ person, seats, joinedAt, leftAt: at }) => {
    // A tap that is taken back at once was a slip of the finger.
    const isLate = at !== undefined && at > Math.max(lateSince, joinedAt + HOLD) && at <= until;
    const isNew = known.every((leaver) => leaver.person.id !== person.id);
    return isLate && isNew ? { person, at, seats } : [];
  });
  if (cancelled || fresh.length === 0) return occurrence;
  return { ...occurrence, list: withLateLeavers(list, [...known, ...fresh]) };
}
