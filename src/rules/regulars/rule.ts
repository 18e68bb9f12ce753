/** `regulars`: for a time after the post, places go only to them. */
import { z } from 'zod';
import { isOpen } from '../../list/phases.js';
import { limited } from '../../list/seating/gates.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import { before } from '../../schedule/span.js';
import { isoSecond, MINUTE } from '../../time.js';
import { ruleData } from '../data.js';
import type { Rule, RuleStep } from '../rule.js';

export const regularsData = ruleData(
  'regulars',
  z.object({
    postedAt: z.number(),
    /** The ids of those who meet a rule such as `3 of last 5`, once the history has been read. */
    cameOften: z.array(z.string()).optional(),
    /** Places are no longer kept. */
    over: z.boolean().optional(),
  }),
  {
    forget: (data, isGone) =>
      data.cameOften ? { ...data, cameOften: data.cameOften.filter((id) => !isGone(id)) } : data,
  },
);

export function regularsUntil({ settings, opens, starts, list }: Occurrence): number {
  const { regularsUntil: lead, timezone } = settings;
  if (lead) return Math.min(starts, before(starts, lead, timezone));
  // In whole minutes, so that the time is the one shown.
  const minuteOf = (at: number) => Math.floor(at / MINUTE) * MINUTE;
  return minuteOf((minuteOf(regularsData.of(list)?.postedAt ?? opens) + starts) / 2);
}

/** Whether others must still wait. They need not if the history shows that nobody is a regular. */
export function keepsPlaces({ settings: { regulars }, list }: Occurrence): boolean {
  const data = regularsData.of(list);
  if (!regulars || !data || data.over) return false;
  return regulars.usernames.length > 0 || data.cameOften?.length !== 0;
}

/** A regular who signed up after their time is like anyone. */
function goesFirst(occurrence: Occurrence): (entry: Entry) => boolean {
  const { regulars } = occurrence.settings;
  const cameOften = (regulars?.came && regularsData.of(occurrence.list)?.cameOften) ?? [];
  const until = regularsUntil(occurrence);
  return ({ person: { id, username = '' }, joinedAt }) =>
    joinedAt <= until &&
    (cameOften.includes(id) || regulars?.usernames.includes(username.toLowerCase()) === true);
}

function notePost(occurrence: Occurrence, { now, postedAt: sentAt = now }: RuleStep): List {
  const { settings, list } = occurrence;
  if (!settings.regulars) return regularsData.set(list, undefined);
  const old = regularsData.of(list);
  const postedAt = Math.min(old?.postedAt ?? now, sentAt);
  const noted = regularsData.set(list, { ...old, postedAt });
  const isPast = !old && regularsUntil({ ...occurrence, list: noted }) <= now;
  return isPast ? regularsData.set(list, { postedAt, over: true }) : noted;
}

/** The time ends after a reading, so that no regular who came in time is missed. An edit can bring it back. */
function passTheirTime(occurrence: Occurrence, step: RuleStep): List {
  const data = regularsData.of(occurrence.list);
  if (!data) return occurrence.list;
  const over = regularsUntil(occurrence) <= (data.over ? step.now : step.checkedAt);
  if (over === (data.over ?? false)) return occurrence.list;
  // Regulars who came in time are seated by now, even if both are found in one reading.
  const list = regularsData.set(occurrence.list, { ...data, over });
  const seat = step.seatOf({ ...occurrence, list, started: step.before.started, outright: true });
  return { ...list, entries: seat(list.entries) };
}

export const regulars: Rule = {
  isOn: (settings) => settings.regulars !== undefined,
  data: { list: regularsData },
  moments(occurrence) {
    const data = regularsData.of(occurrence.list);
    const what = 'Places in # open to everyone';
    return data && !data.over ? [{ at: regularsUntil(occurrence), what }] : [];
  },
  beforeSeating: notePost,
  afterSeating: passTheirTime,
  places: {
    gate(seat, occurrence) {
      if (!keepsPlaces(occurrence)) return seat;
      const isRegular = goesFirst(occurrence);
      // A guest is no regular, and no place is taken away.
      return limited(seat, (one) => Math.max(one.seats, one.admitted || isRegular(one) ? 1 : 0));
    },
    drawRank(occurrence) {
      const isRegular = goesFirst(occurrence);
      return (entry) => (isRegular(entry) ? 0 : 1);
    },
  },
  post: {
    signs: ['⭐'],
    lines: (occurrence, view) => [
      isOpen(occurrence) &&
        keepsPlaces(occurrence) &&
        `⭐ ${view.words.regulars.keptUntil(dateOf(regularsUntil(occurrence), view))}`,
    ],
  },
  report: {
    status: (occurrence) =>
      keepsPlaces(occurrence) ? { regularsUntil: isoSecond(regularsUntil(occurrence)) } : {},
    describe: ({ regularsUntil: until }, time) =>
      typeof until === 'string' ? [`kept for regulars until ${time(until)}`] : [],
    summary: (occurrence, view) => [
      isOpen(occurrence) &&
        keepsPlaces(occurrence) &&
        `kept for regulars until ${dateOf(regularsUntil(occurrence), view)}`,
    ],
  },
};
