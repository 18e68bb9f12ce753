/** Brings an occurrence up to date after anything happened to it, and says who must be told. */
import { RULES } from '../../rules/index.js';
import type { RuleStep } from '../../rules/rule.js';
import { admitAfterClose } from '../answers/apply-acts.js';
import { admit, satisfied } from '../answers/conditions.js';
import { pollSettings } from '../answers/polls.js';
import { kindOf } from '../kinds.js';
import { awaitsDraw, closesAt, drawAt, FRESH, isAllDay, isFixed, newsExpires } from '../phases.js';
import { knowing, withEach } from '../rows.js';
import { draw, ranked } from '../seating/draw.js';
import { seated, seatingOf, shownRows } from '../seating/places.js';
import { passSlots } from '../seating/slot-clock.js';
import { byRow } from '../shared-rows.js';
import { callTurns } from '../turns/calling.js';
import { endsAt } from '../turns/overtime.js';
import type { List, Notice, Occasion, Occurrence, Poll } from '../types.js';
import { tellParts, tellPlaces, tellUnasked } from './place-news.js';
import { hasOwnTimes, remind } from './reminders.js';

export interface Advanced {
  occurrence: Occurrence;
  notices: Notice[];
}

/** Closing waits for a reading, so that no sign-up made in time is missed. Reopening does not. */
const isClosed = (occurrence: Occurrence, { now, checkedAt }: Occasion) =>
  closesAt(occurrence) <= (occurrence.closed ? now : checkedAt);

function passTime(before: Occurrence, moment: Occasion, notices: Notice[]): Occurrence {
  const { checkedAt } = moment;
  const next = { ...passSlots(before, moment.now) };
  next.closed = isClosed(next, moment);
  if (!next.closed)
    next.list = admitAfterClose(next.list, { now: moment.now, starts: next.starts });

  if (!next.drawn && !next.cancelled && drawAt(next) <= checkedAt) {
    if (awaitsDraw(next)) {
      const past = next.settings.order === 'fair' ? moment.past : [];
      const list = ranked(draw(next.list, drawAt(next), past, moment.random), next);
      next.list = withEach(list, (entry) => knowing(entry, { places: undefined }));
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
    const isCalled = kindOf(next.settings).takesTurns && !hasOwnTimes(next);
    if (hasTime && isNews && isCalled && shownRows(before).length > 0)
      timed.push({ kind: 'start', expires: next.starts + FRESH });
  }
  notices.push(...timed.filter(({ expires }) => expires > checkedAt));
  next.ended = endsAt(next) <= checkedAt;
  return next;
}

function callTurn(before: Occurrence, next: Occurrence, moment: Occasion, notices: Notice[]): void {
  const { occurrence, told } = callTurns(before, next, moment.now);
  Object.assign(next, occurrence);
  const expires = Math.max(next.starts, before.started ? moment.since : 0) + FRESH;
  for (const { person } of told) notices.push({ kind: 'turn', personId: person.id, expires });
}

/** Lists those whose `/q if` has come true. */
function admitConditional(next: Occurrence, moment: Occasion, notices: Notice[]): void {
  const reached = next.cancelled || next.ended || isFixed(next) ? [] : satisfied(next.list);
  if (reached.length === 0) return;
  next.list = admit(next.list, reached, moment.now);
  const expires = newsExpires(next, moment.since);
  for (const { person } of reached) notices.push({ kind: 'enough', personId: person.id, expires });
}

function advancePoll(before: Occurrence, poll: Poll, moment: Occasion): Occurrence {
  const takesVotes = closesAt(before) === Infinity;
  const dates = poll.dates.map((date) => {
    const seating = { ...before, settings: pollSettings(before.settings), started: false };
    const answered = takesVotes ? admitAfterClose(date.list, { now: moment.now }) : date.list;
    const list = seated(answered, seating, moment.checkedAt);
    return list === date.list ? date : { ...date, list };
  });
  return {
    ...before,
    poll: dates.every((date, index) => date === poll.dates[index]) ? poll : { ...poll, dates },
    closed: isClosed(before, moment),
    ended: before.ends <= moment.checkedAt,
  };
}

function grantPlaces(before: Occurrence, next: Occurrence, { checkedAt }: Occasion): List {
  // The places that are still held when a list becomes the record go to those who are shown in them.
  const holdsEnd = next.ended || (isFixed(next) && !before.started);
  // A draw that a cancellation put off until after the start still gives out the places.
  const started = before.started && !(awaitsDraw(before) && next.drawn);
  return seated(next.list, { ...next, started }, holdsEnd ? Infinity : checkedAt);
}

const byRules = (stage: 'beforeSeating' | 'afterSeating', start: Occurrence, step: RuleStep) =>
  RULES.reduce(
    (occurrence, rule) => ({
      ...occurrence,
      list: rule[stage]?.(occurrence, step) ?? occurrence.list,
    }),
    start,
  );

export function advance(before: Occurrence, moment: Occasion): Advanced {
  if (before.ended) return { occurrence: before, notices: [] };
  if (before.poll) return { occurrence: advancePoll(before, before.poll, moment), notices: [] };

  const notices: Notice[] = [];
  const step = { ...moment, before, seatOf: seatingOf, shownRows, byRow, notices };
  const timed = passTime(byRules('beforeSeating', before, step), moment, notices);
  admitConditional(timed, moment, notices);
  const next = byRules(
    'afterSeating',
    { ...timed, list: grantPlaces(before, timed, moment) },
    step,
  );
  if (next.ended || next.cancelled) return { occurrence: next, notices: [] };
  const expires = newsExpires(next, moment.since);
  next.list = tellUnasked(next, expires, notices);
  if (!awaitsDraw(next)) {
    next.list = tellPlaces(before.list.entries, next, expires, notices);
    next.list = tellParts(next, expires, notices);
    if (next.started && kindOf(next.settings).takesTurns) callTurn(before, next, moment, notices);
  }
  return { occurrence: next, notices };
}
