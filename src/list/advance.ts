/** Brings an occurrence up to date after anything happened to it, and says who must be told. */
import { MINUTE } from '../time.js';
import { admitAfterClose } from './answers/apply-acts.js';
import { admit, satisfied } from './answers/conditions.js';
import { draw } from './seating/draw.js';
import { grantPlaces } from './grant.js';
import { kindOf } from './kinds/index.js';
import { recordLateLeavers, withoutReturned } from './late.js';
import { awaitsTelling, withoutOffers } from './offers.js';
import { endsAt } from './overtime.js';
import { ownReminders, passSlots, remindedBy } from './slot-clock.js';
import { tellParts } from './part-news.js';
import { awaitsDraw, closesAt, drawAt, hasOwnTimes, remindersOf } from './phases.js';
import { isAllDay, isFixed, seated, shownRows } from './seating/places.js';
import { pollSettings } from './polls.js';
import { regularsFirst, withRegularsFacts, type RegularsFacts } from './regulars.js';
import { partyOf } from './seating/seats.js';
import { callTurns } from './turns.js';
import type { Entry, Notice, Occurrence } from './types.js';
import { noteWaiting } from './seating/waiting-positions.js';

/** How late a notice about a moment (a turn, the start) may still go out. */
const FRESH = 10 * MINUTE;
const REMINDER_FRESH = 30 * MINUTE;

export interface Moment extends RegularsFacts {
  now: number;
  /** Reactions are known up to this time, so whatever was due by then can happen. */
  checkedAt: number;
  /** The earliest that what is being applied can have happened: after downtime, long ago. */
  since: number;
  /** Earlier occurrences of the event, newest first, for a fair draw. */
  past: Occurrence[];
  random: () => number;
  /** The tickets of those whose offer is in a message that has not gone out yet. */
  unsentOffers?: number[];
}

export interface Advanced {
  occurrence: Occurrence;
  notices: Notice[];
}

/** News about a list is of use until the start, and after that only while it is fresh. */
export function newsExpires({ starts }: Occurrence, since: number): number {
  return Math.max(starts, since) + FRESH;
}

/** Queues the reminders that are due, and returns the time up to which they are dealt with. */
function remind(occurrence: Occurrence, checkedAt: number, notices: Notice[]): number {
  const expiry = (due: number, starts: number) => Math.min(due + REMINDER_FRESH, starts);
  if (hasOwnTimes(occurrence)) {
    const dues = ownReminders(occurrence).filter(({ due }) => due <= checkedAt);
    for (const { personId, due, starts } of dues.sort((a, b) => a.due - b.due))
      notices.push({ kind: 'own-reminder', personId, expires: expiry(due, starts) });
    return remindedBy(occurrence, checkedAt);
  }
  const due = remindersOf(occurrence).findLast((at) => at <= checkedAt);
  if (due !== undefined)
    notices.push({ kind: 'reminder', expires: expiry(due, occurrence.starts) });
  return due ?? occurrence.remindedUpTo;
}

/** Closing waits for a reading, so that no sign-up made in time is missed. Reopening does not. */
const isClosed = (occurrence: Occurrence, { now, checkedAt }: Moment) =>
  closesAt(occurrence) <= (occurrence.closed ? now : checkedAt);

function passTime(before: Occurrence, moment: Moment, notices: Notice[]): Occurrence {
  const { checkedAt } = moment;
  const next = { ...passSlots(before, moment.now) };
  next.closed = isClosed(next, moment);
  if (!next.closed)
    next.list = admitAfterClose(next.list, { now: moment.now, starts: next.starts });

  if (!next.drawn && !next.cancelled && drawAt(next) <= checkedAt) {
    if (awaitsDraw(next)) {
      const past = next.settings.order === 'fair' ? moment.past : [];
      const drawn = draw(withoutOffers(next.list), drawAt(next), past, moment.random);
      const list = regularsFirst(drawn, next);
      next.list = { ...list, entries: list.entries.map((e) => ({ ...e, knows: undefined })) };
      next.byLot = list.entries.length > 1;
    }
    next.drawn = true;
  }

  const timed: Notice[] = [];
  next.remindedUpTo = remind(next, checkedAt, timed);
  if (!next.started && next.starts <= checkedAt) {
    next.started = true;
    // Nobody wants to hear at midnight that a day has begun.
    const hasTime = !isAllDay(next);
    const isNews = before.remindedUpTo < next.starts;
    if (hasTime && isNews && !hasOwnTimes(next) && shownRows(before).length > 0)
      timed.push({ kind: 'start', expires: next.starts + FRESH });
  }
  notices.push(...timed.filter(({ expires }) => expires > checkedAt));
  next.ended = endsAt(next) <= checkedAt;
  return next;
}

const standing = (entry: Entry): Entry['knows'] =>
  entry.seats === 0 ? 'waits' : entry.seats < partyOf(entry) ? 'guest-waits' : 'in';

/**
 * Tells people whose party gained or lost places, unless they have had their turn. A place that a
 * leaver may still take back is shown, but not yet told.
 */
function tellPlaces(before: Entry[], next: Occurrence, expires: number, notices: Notice[]): void {
  const had = new Map(before.map(({ person, seats }) => [person.id, seats]));
  const shown = new Map(shownRows(next).map((e) => [e.person.id, e]));
  const entries = next.list.entries.map((entry) => {
    const personId = entry.person.id;
    const row = shown.get(personId);
    if (!row || standing(row) !== standing(entry)) return entry;
    const knows = standing(entry);
    if (knows === entry.knows) return entry;
    if (entry.status === 'done') return { ...entry, knows };
    const seatsBefore = had.get(personId) ?? 0;
    if (entry.knows === 'waits') notices.push({ kind: 'placed', personId, expires });
    else if (entry.knows && knows === 'waits')
      notices.push({ kind: 'displaced', personId, expires });
    else if (entry.knows && entry.seats !== seatsBefore) {
      // Adding or dropping one's own guest is no news.
      if (knows === 'in' && entry.seats > seatsBefore) {
        notices.push({ kind: 'guest-placed', personId, expires });
      } else if (knows === 'guest-waits' && entry.seats < seatsBefore) {
        notices.push({ kind: 'guest-displaced', personId, expires });
      }
    }
    return { ...entry, knows };
  });
  if (entries.some((entry, index) => entry !== next.list.entries[index])) {
    next.list = { ...next.list, entries };
  }
}

function callTurn(before: Occurrence, next: Occurrence, moment: Moment, notices: Notice[]): void {
  const { occurrence, told } = callTurns(before, next, moment.now);
  Object.assign(next, occurrence);
  const expires = Math.max(next.starts, before.started ? moment.since : 0) + FRESH;
  for (const { person } of told) notices.push({ kind: 'turn', personId: person.id, expires });
}

/** Lists those whose `/q if` has come true. */
function admitConditional(next: Occurrence, moment: Moment, notices: Notice[]): void {
  const reached = next.cancelled || next.ended || isFixed(next) ? [] : satisfied(next.list);
  if (reached.length === 0) return;
  next.list = admit(next.list, reached, moment.now);
  const expires = newsExpires(next, moment.since);
  for (const { person } of reached) notices.push({ kind: 'enough', personId: person.id, expires });
}

export function advance(before: Occurrence, moment: Moment): Advanced {
  if (before.ended) {
    // An organizer can put a late leaver back on the record of who came.
    return {
      occurrence: { ...before, list: withoutReturned(before.list, before.starts) },
      notices: [],
    };
  }
  if (before.poll) {
    const closed = isClosed(before, moment);
    const isOpen = closesAt(before) === Infinity;
    const dates = before.poll.dates.map((date) => {
      const seating = { ...before, settings: pollSettings(before.settings), started: false };
      const answered = isOpen ? admitAfterClose(date.list, { now: moment.now }) : date.list;
      const list = seated(answered, seating, moment.checkedAt);
      return list === date.list ? date : { ...date, list };
    });
    const same = dates.every((date, index) => date === before.poll?.dates[index]);
    const poll = same ? before.poll : { ...before.poll, dates };
    return {
      occurrence: { ...before, poll, closed, ended: before.ends <= moment.checkedAt },
      notices: [],
    };
  }

  const notices: Notice[] = [];
  const known = withRegularsFacts(before, moment, moment.now);
  const timed = recordLateLeavers(passTime(known, moment, notices), moment);
  admitConditional(timed, moment, notices);
  const next = grantPlaces(before, timed, moment);
  if (next.ended || next.cancelled) return { occurrence: next, notices: [] };
  if (!awaitsDraw(next)) {
    tellPlaces(before.list.entries, next, newsExpires(next, moment.since), notices);
    next.list = tellParts(next, newsExpires(next, moment.since), notices);
    if (next.list.entries.some(awaitsTelling))
      notices.push({ kind: 'offer', expires: next.starts });
    if (!isFixed(next)) next.list = noteWaiting(next.list, shownRows(next));
    if (next.started && kindOf(next.settings).takesTurns) callTurn(before, next, moment, notices);
  }
  return { occurrence: next, notices };
}
