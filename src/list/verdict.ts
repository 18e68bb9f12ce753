/** `decide`: whether a date happens, by how many have signed up for it at a set time. */
import { before } from '../schedule/span.js';
import { personBehind } from './people/names.js';
import { partyOf } from './seating/seats.js';
import type { Entry, Occurrence, Verdict } from './types.js';

/**
 * Guests count, and so do those who wait, since a rule can keep them waiting beside free places.
 * Someone with several turns counts once, by their last row.
 */
export function headCount(entries: Entry[]): number {
  const present = entries.filter(({ status }) => status !== 'absent');
  const parties = new Map(present.map((entry) => [personBehind(entry.person).id, partyOf(entry)]));
  return [...parties.values()].reduce((sum, party) => sum + party, 0);
}

export const staying = (entries: Entry[]): Entry[] =>
  entries.filter(({ leftAt }) => leftAt === undefined);

function decideAt({ settings, starts, poll }: Occurrence): number | undefined {
  if (poll || !settings.decide || settings.minimum === undefined) return undefined;
  return before(starts, settings.decide, settings.timezone);
}

/** The time of the decision, while that is still to be made. */
export function pendingAt({ verdict, cancelled, started }: Occurrence): number {
  return verdict?.is === 'pending' && !cancelled && !started ? verdict.at : Infinity;
}

/** A deadline that had passed before a post could show it decides nothing. */
function rescheduled(occurrence: Occurrence, now: number): Verdict | undefined {
  const { verdict, cancelled } = occurrence;
  const at = decideAt(occurrence);
  if (at === undefined) return undefined;
  if (verdict?.at !== at && at > now) return { at, is: 'pending' };
  if (verdict?.is !== 'pending') return verdict;
  // An organizer who resumes the date after its deadline has made the decision.
  if (cancelled && at <= now) return { at, is: 'short' };
  return verdict.at === at ? verdict : undefined;
}

export interface Judged {
  verdict: Verdict | undefined;
  /** What has just become true. */
  news?: 'on' | 'off' | 'short';
}

/** Reactions are known up to `checkedAt`. Nothing is decided once the date has begun. */
export function judge(occurrence: Occurrence, now: number, checkedAt: number): Judged {
  const { list, settings, starts, cancelled } = occurrence;
  const verdict = rescheduled(occurrence, now);
  if (!verdict || cancelled || starts <= now) return { verdict };
  const { minimum = 0 } = settings;
  if (verdict.is === 'pending' && verdict.at <= checkedAt) {
    return headCount(staying(list.entries)) >= minimum
      ? { verdict: { ...verdict, is: 'on' }, news: 'on' }
      : { verdict: { ...verdict, is: 'short' }, news: 'off' };
  }
  // A leaver whose place is still held may be back in a moment.
  return verdict.is === 'on' && headCount(list.entries) < minimum
    ? { verdict: { ...verdict, is: 'short' }, news: 'short' }
    : { verdict };
}
