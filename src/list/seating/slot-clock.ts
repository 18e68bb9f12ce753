/** What the clock does to a list with slots, on which each person has a start of their own. */
import { before } from '../../schedule/span.js';
import type { Entry, Occurrence } from '../types.js';
import { partsWithRoom } from './free-places.js';
import { partOf } from './parts.js';
import { lastPassed, PASSES_AFTER, slotAt, slotsOf } from './slots.js';

/** NaN for someone with no time. */
const ownStart = (occurrence: Occurrence, entry: Entry) => slotAt(occurrence, partOf(entry) ?? '');

export const hasPassed = (occurrence: Occurrence, entry: Entry, now: number): boolean =>
  occurrence.settings.kind === 'slots' && ownStart(occurrence, entry) + PASSES_AFTER <= now;

/** Closes the times that have passed. Those are the record: whoever leaves after theirs stays listed. */
export function passSlots(occurrence: Occurrence, now: number): Occurrence {
  const { list } = occurrence;
  const stay = list.entries.filter((entry) =>
    hasPassed(occurrence, entry, entry.leftAt ?? -Infinity),
  );
  const passed = lastPassed(occurrence, now);
  if (stay.length === 0)
    return passed === occurrence.lastPassed ? occurrence : { ...occurrence, lastPassed: passed };
  const entries = list.entries.map((e) => (stay.includes(e) ? { ...e, leftAt: undefined } : e));
  const aside = list.aside.filter(({ person }) => stay.every((e) => e.person.id !== person.id));
  return { ...occurrence, lastPassed: passed, list: { ...list, entries, aside } };
}

/** When the post next has a free time to take down. */
export const nextPassing = (occurrence: Occurrence): number =>
  (partsWithRoom(occurrence, occurrence.list.entries)[0]?.at ?? Infinity) + PASSES_AFTER;

/** The reminders for one start that are not yet dealt with. */
export const remindersFor = ({ settings, remindedUpTo }: Occurrence, starts: number): number[] =>
  settings.remind
    .map((lead) => before(starts, lead, settings.timezone))
    .filter((at) => at > remindedUpTo && at < starts);

/** Who is to be reminded, and when. Someone who has only just chosen a time is not among them. */
export function ownReminders(occurrence: Occurrence) {
  return occurrence.list.entries
    .filter(({ leftAt, status }) => leftAt === undefined && status !== 'absent')
    .filter((entry) => entry.knows?.part !== undefined && entry.knows.part === partOf(entry))
    .flatMap((entry) => {
      const starts = ownStart(occurrence, entry);
      const dues = Number.isNaN(starts) ? [] : remindersFor(occurrence, starts);
      return dues.map((due) => ({ personId: entry.person.id, starts, due }));
    });
}

/** Free times count too, so that whoever books one later gets no reminder that was due before. */
export function remindedBy(occurrence: Occurrence, checkedAt: number): number {
  const dues = [...slotsOf(occurrence).values()].flatMap((at) => remindersFor(occurrence, at));
  return Math.max(occurrence.remindedUpTo, ...dues.filter((due) => due <= checkedAt));
}
