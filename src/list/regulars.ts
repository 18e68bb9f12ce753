/** `regulars`: for a time after the post, places go only to them. */
import { before } from '../schedule/span.js';
import { MINUTE } from '../time.js';
import { hadTurn } from './answers/apply-acts.js';
import type { Entry, List, Occurrence } from './types.js';

export type Kept = Pick<Occurrence, 'settings' | 'opens' | 'starts' | 'forRegulars'>;

export function regularsUntil({ settings, opens, starts, forRegulars }: Kept): number {
  const { regularsUntil: lead, timezone } = settings;
  if (lead) return Math.min(starts, before(starts, lead, timezone));
  // In whole minutes, so that the time is the one shown, and the same after a lost database.
  const minuteOf = (at: number) => Math.floor(at / MINUTE) * MINUTE;
  return minuteOf((minuteOf(forRegulars?.postedAt ?? opens) + starts) / 2);
}

/** Whether others must still wait. They need not if the history shows that nobody is a regular. */
export function keepsPlaces({ settings: { regulars }, forRegulars }: Kept): boolean {
  if (!regulars || !forRegulars || forRegulars.over) return false;
  return regulars.usernames.length > 0 || forRegulars.cameOften?.length !== 0;
}

/** A regular who signed up after their time is like anyone. */
function goesFirst(occurrence: Kept): (entry: Entry) => boolean {
  const { regulars } = occurrence.settings;
  const cameOften = (regulars?.came && occurrence.forRegulars?.cameOften) ?? [];
  const until = regularsUntil(occurrence);
  return ({ person: { id, username = '' }, joinedAt }) =>
    joinedAt <= until &&
    (cameOften.includes(id) || regulars?.usernames.includes(username.toLowerCase()) === true);
}

/** The most places that each party may have for now. A guest is no regular, and no place is taken away. */
export function mostSeats(occurrence: Kept): (entry: Entry) => number {
  if (!keepsPlaces(occurrence)) return () => Infinity;
  const isRegular = goesFirst(occurrence);
  return (entry) => Math.max(entry.seats, entry.admitted || isRegular(entry) ? 1 : 0);
}

/** In a draw, regulars come before all others, in the order that was drawn. */
export function regularsFirst(list: List, occurrence: Kept): List {
  if (!occurrence.settings.regulars) return list;
  const isRegular = goesFirst(occurrence);
  const rank = (entry: Entry) => (hadTurn(entry) ? 0 : isRegular(entry) ? 1 : 2);
  return { ...list, entries: list.entries.toSorted((a, b) => rank(a) - rank(b)) };
}

/** What the engine has found out for the rule. */
export interface RegularsFacts {
  postedAt?: number | undefined;
  cameOften?: string[] | undefined;
}

export function withRegularsFacts(occurrence: Occurrence, facts: RegularsFacts, now: number) {
  const { settings, forRegulars: old } = occurrence;
  if (!settings.regulars) return old ? { ...occurrence, forRegulars: undefined } : occurrence;
  const postedAt = Math.min(old?.postedAt ?? now, facts.postedAt ?? now);
  const cameOften = facts.cameOften ?? old?.cameOften;
  const isSame = postedAt === old?.postedAt && cameOften?.join() === old.cameOften?.join();
  if (isSame) return occurrence;
  const forRegulars = { ...old, postedAt, cameOften };
  const isTooLate = !old && regularsUntil({ ...occurrence, forRegulars }) <= now;
  return { ...occurrence, forRegulars: isTooLate ? { ...forRegulars, over: true } : forRegulars };
}

/** The time ends after a reading, so that no regular who came in time is missed. An edit can bring it back. */
export function passRegularsTime(
  occurrence: Occurrence,
  { now, checkedAt }: { now: number; checkedAt: number },
): Occurrence {
  const { forRegulars } = occurrence;
  if (!forRegulars) return occurrence;
  const over = regularsUntil(occurrence) <= (forRegulars.over ? now : checkedAt);
  return over === (forRegulars.over ?? false)
    ? occurrence
    : { ...occurrence, forRegulars: { ...forRegulars, over } };
}
