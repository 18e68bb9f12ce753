/** Where each person stands on a list, as the stats, the exports and the status page tell it. */
import type { Person } from '../chat/person.js';
import { kindOf } from '../list/kinds/index.js';
import { lateLeaversOf } from '../list/late.js';
import { personBehind } from '../list/people/names.js';
import { isOffered } from '../list/offers.js';
import { partOf } from '../list/seating/parts.js';
import { awaitsDraw } from '../list/phases.js';
import { shownRows } from '../list/seating/places.js';
import { partyOf } from '../list/seating/seats.js';
import { slotAt } from '../list/seating/slots.js';
import type { Aside, Entry, Occurrence } from '../list/types.js';

export interface Standing {
  person: Person;
  /** These words are part of the exports. */
  status:
    'in' | 'waiting' | 'draw' | 'skip' | 'done' | 'absent' | 'offered' | 'left-late' | Aside['as'];
  /** The number of the row. There is none before a draw. */
  place: number | undefined;
  guests: number;
  guestsWaiting: number;
  /** Unknown until the start, and on a cancelled list. */
  attended: boolean | undefined;
  answeredAt: number;
  /** The role that they have, or else the one that they wait for. */
  role?: string | undefined;
  /** The time that they have booked. */
  slot?: number | undefined;
  note?: string | undefined;
  /** With the status `if`: how many people there must be. */
  needs?: number | undefined;
}

/** The flag alone would be stale while queuebot is not running. */
export const hasStarted = ({ started, starts }: Occurrence, now: number): boolean =>
  started || starts <= now;

function statusOf(entry: Entry, occurrence: Occurrence): Standing['status'] {
  const status = kindOf(occurrence.settings).shownStatus(entry);
  if (status === 'absent' || status === 'done') return status;
  if (awaitsDraw(occurrence)) return 'draw';
  if (isOffered(entry)) return 'offered';
  return entry.seats === 0 ? 'waiting' : status;
}

function partFields(
  occurrence: Occurrence,
  part?: string,
  wants?: string,
): Pick<Standing, 'role' | 'slot'> {
  const { roles, kind } = occurrence.settings;
  if (roles) return { role: part ?? wants };
  return kind === 'slots' && part !== undefined ? { slot: slotAt(occurrence, part) } : {};
}

/** Everyone in a numbered row, in order. Someone who took a second turn stands twice. */
export function signUpsOf(occurrence: Occurrence, now: number): Standing[] {
  const rows = shownRows(occurrence);
  const placed = !awaitsDraw(occurrence);
  const happened = !occurrence.cancelled && hasStarted(occurrence, now);
  // In a group that never marks turns as done, a place is all that is known.
  const turnsKept = rows.some((entry) => statusOf(entry, occurrence) === 'done');
  const attending: Standing['status'][] = turnsKept ? ['done'] : ['in', 'skip'];
  return rows.map((entry, index) => {
    const status = statusOf(entry, occurrence);
    return {
      person: personBehind(entry.person),
      status,
      place: placed ? index + 1 : undefined,
      guests: entry.guests,
      guestsWaiting: placed ? Math.min(entry.guests, partyOf(entry) - entry.seats) : 0,
      attended: happened ? attending.includes(status) : undefined,
      answeredAt: entry.joinedAt,
      note: entry.note,
      ...partFields(occurrence, placed ? partOf(entry) : undefined, entry.wants),
    };
  });
}

/** Those who answered without signing up, and those who gave up a place late. */
export function asidesOf(occurrence: Occurrence): Standing[] {
  const { list } = occurrence;
  const leavers = lateLeaversOf(occurrence);
  const answers = [
    ...list.aside.filter(({ person }) => leavers.every((one) => one.person.id !== person.id)),
    ...leavers.map(({ person, at }) => ({
      person,
      as: 'left-late' as const,
      date: at,
      needs: undefined,
    })),
  ];
  return answers.map(({ person, as, date, needs }) => ({
    person,
    status: as,
    place: undefined,
    guests: 0,
    guestsWaiting: 0,
    attended: undefined,
    answeredAt: date,
    needs,
  }));
}
