/** What becomes of open lists and changed dates when their config is edited. */
import { toInstant, toWall } from '../../../config/wall-clock.js';
import { changedBy, plannedOf, type DateChange, type Plan } from '../../../list/date-change.js';
import type { DateException, OccurrenceRecord, State } from '../../../store/state.js';
import { configOf, occurrencesOf } from '../../state/lookup.js';
import type { Tx } from '../../state/transactions.js';
import { isSamePlan, planOf, storedDates, type Upcoming } from '../../state/upcoming.js';
import { cancel, uncancel } from '../cancel.js';
import { replan } from '../change-date.js';
import { setChangedDates } from '../date-exceptions.js';
import { settle } from '../settle.js';
import { keepCalendarKeys, type Move } from './calendar-keys.js';
import { eventsNamed, match, type Claim, type Edit } from './matching.js';

const MOST_FORMER_STARTS = 5;

type Followed = Claim & { list?: OccurrenceRecord; stored: DateException | undefined };

function claimsOf({ after, groupId, now }: Edit): Followed[] {
  const dates = storedDates(after, groupId);
  const posted = occurrencesOf(after, groupId)
    .filter(({ eventKey, ended, ends }) => eventKey !== undefined && !ended && ends > now)
    .sort((a, b) => a.starts - b.starts)
    .map((list) => ({
      list,
      stored: dates.find(({ planned }) => isSamePlan(planned, plannedOf(list))),
      planned: plannedOf(list),
      eventKey: list.eventKey,
      movedTo: list.changed?.change.starts,
      formerStarts: list.formerStarts ?? [],
      dropped: list.cancelled?.by === 'config',
      empty: list.list.entries.length === 0 && list.list.aside.length === 0 && !list.changed,
      cancelled: list.cancelled !== undefined,
    }));
  const others = dates
    .filter((date) => posted.every(({ stored }) => stored !== date))
    .map((stored) => ({
      stored,
      planned: stored.planned,
      eventKey: stored.eventKey,
      movedTo: stored.change?.starts,
      formerStarts: [],
      dropped: false,
      empty: !stored.change,
      cancelled: stored.cancelled !== undefined,
    }));
  return [...posted, ...others];
}

/** A time that was typed under a wrong time zone keeps its wall-clock time, unless that is past. */
function rezoned(at: number, from: string, to: string, now: number): number {
  const fixed = toInstant(toWall(at, from), to);
  return from !== to && at > now && fixed > now ? fixed : at;
}

function rezonedChange(change: DateChange | undefined, [from, to]: Move, now: number) {
  if (change?.starts === undefined || change.settings.timezone) return change;
  const starts = rezoned(change.starts, from.settings.timezone, to.settings.timezone, now);
  return { ...change, starts };
}

/** A date that a command moved goes on without its usual time, for as long as its event does. */
function keptDate({ after, groupId }: Edit, { planned, movedTo }: Claim): Upcoming | undefined {
  const [event] = movedTo === undefined ? [] : eventsNamed(after, groupId, planned.settings.name);
  return event && { event, timing: planned.timing };
}

function followList(tx: Tx, list: OccurrenceRecord, date: Upcoming | undefined): void {
  const now = tx.clock.now();
  if (date) {
    const [from, to] = [plannedOf(list), planOf(date)];
    tx.editOccurrence(list.id, (draft) => {
      draft.eventKey = date.event.key;
      if (from.timing.starts === to.timing.starts) return;
      const former = [...(list.formerStarts ?? []), from.timing.starts];
      draft.formerStarts = former
        .filter((at) => at !== to.timing.starts)
        .slice(-MOST_FORMER_STARTS);
    });
    if (list.cancelled?.by === 'config') uncancel(tx, list.id);
    replan(tx, list.id, to, rezonedChange(list.changed?.change, [from, to], now));
  } else if (list.starts > now) {
    // Removing an event from the config does not cancel a date that has already started.
    cancel(tx, list.id, { by: 'config' });
  }
  settle(tx, list.id);
}

function followStored(
  stored: DateException,
  date: Upcoming | undefined,
  now: number,
): DateException {
  if (!date) return stored;
  const planned = planOf(date);
  const change = changedBy(planned, rezonedChange(stored.change, [stored.planned, planned], now));
  return { ...stored, eventKey: date.event.key, planned, change: change?.change };
}

/** Lists that commands made were read in the config's time zone, and follow when that is fixed. */
function followTimezone(tx: Tx, { before, after, groupId, now }: Edit): Move[] {
  const [from, to] = [before, after].map((state) => configOf(state, groupId)?.timezone);
  if (from === undefined || to === undefined || from === to) return [];
  return occurrencesOf(after, groupId)
    .filter(({ eventKey, ended, stated }) => eventKey === undefined && !ended && !stated?.timezone)
    .filter((list) => list.settings.timezone === from && list.starts > now)
    .map((list) => {
      const old = plannedOf(list);
      const starts = rezoned(old.timing.starts, from, to, now);
      const ends = old.timing.ends + starts - old.timing.starts;
      const planned: Plan = {
        settings: { ...old.settings, timezone: to },
        timing: { ...old.timing, starts, ends },
      };
      tx.editOccurrence(list.id, ({ poll }) => {
        for (const date of poll?.dates ?? []) date.starts = rezoned(date.starts, from, to, now);
      });
      replan(tx, list.id, planned, rezonedChange(list.changed?.change, [old, planned], now));
      settle(tx, list.id);
      return [old, planned];
    });
}

/** `before` is the state with the previous config. */
export function followEdit(tx: Tx, groupId: string, before: State): void {
  const edit = { before, after: tx.state, groupId, now: tx.clock.now() };
  const claims = claimsOf(edit);
  const matched = match(edit, claims);
  const moves = followTimezone(tx, edit);
  const changedDates: DateException[] = [];
  for (const claim of claims) {
    const date = matched.get(claim) ?? keptDate(edit, claim);
    if (date) moves.push([claim.planned, planOf(date)]);
    if (claim.list) followList(tx, claim.list, date);
    if (claim.stored) changedDates.push(followStored(claim.stored, date, edit.now));
  }
  setChangedDates(tx, groupId, changedDates);
  keepCalendarKeys(tx, edit, moves);
}
