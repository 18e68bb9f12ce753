/** Where each person stands on a list, as the stats, the exports and the status page tell it. */
import type { Person } from '../chat/person.js';
import { WORDS } from '../languages/index.js';
import { shownStatus } from '../list/kinds.js';
import { isStranger, personBehind } from '../list/people/names.js';
import { accountFinder, everyoneIn } from '../list/people/same-person.js';
import { awaitsDraw } from '../list/phases.js';
import { partyOf } from '../list/rows.js';
import { partOf } from '../list/seating/parts.js';
import { offListOf, shownRows } from '../list/seating/places.js';
import { slotAt } from '../list/seating/slots.js';
import { rowNumbers } from '../list/shared-rows.js';
import { turnsKept } from '../list/turns/kept.js';
import type { Entry, Occurrence } from '../list/types.js';
import { expectedOn, unansweredOn } from '../list/unanswered.js';
import { RULES } from '../rules/index.js';

export interface Standing {
  person: Person;
  /** Part of the exports: in, waiting, draw, skip, done, absent, maybe, no, late, if, no-answer, or a rule's word. */
  status: string;
  /** A rule's status in words. */
  label?: string | undefined;
  /** The number of the row. There is none before a draw. */
  place: number | undefined;
  guests: number;
  guestsWaiting: number;
  /** Unknown until the start, and on a cancelled list. */
  attended: boolean | undefined;
  answeredAt: number | undefined;
  /** They answer for a place that they gave up. */
  gaveUp?: boolean | undefined;
  /** The role that they have, or else the one that they wait for. */
  role?: string | undefined;
  /** The time that they have booked. */
  slot?: number | undefined;
  note?: string | undefined;
  /** With the status `if`: how many people there must be. */
  needs?: number | undefined;
  /** What the rules' own columns hold, by their names. */
  columns?: Record<string, string[] | boolean>;
}

export const RULE_COLUMNS = RULES.flatMap(({ report }) => Object.entries(report?.columns ?? {}));

/** The flag alone would be stale while queuebot is not running. */
export const hasStarted = ({ started, starts }: Occurrence, now: number): boolean =>
  started || starts <= now;

function statusOf(entry: Entry, occurrence: Occurrence): Standing['status'] {
  const status = shownStatus(entry, occurrence.settings);
  if (status === 'absent' || status === 'done') return status;
  if (awaitsDraw(occurrence)) return 'draw';
  return entry.seats === 0 ? 'waiting' : status;
}

export function partFields(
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
  const attending: Standing['status'][] = turnsKept(occurrence) ? ['done'] : ['in', 'skip'];
  const numbers = rowNumbers(rows);
  return rows.map((entry) => {
    const status = statusOf(entry, occurrence);
    const standing: Standing = {
      person: personBehind(entry.person),
      status,
      place: placed ? numbers.get(entry.person.id) : undefined,
      columns: Object.fromEntries(RULE_COLUMNS.map(([name, cell]) => [name, cell(entry, rows)])),
      guests: entry.guests,
      guestsWaiting: placed ? Math.min(entry.guests, partyOf(entry) - entry.seats) : 0,
      attended: happened ? attending.includes(status) : undefined,
      answeredAt: entry.joinedAt,
      ...partFields(occurrence, placed ? partOf(entry) : undefined, entry.wants),
    };
    return RULES.reduce(
      (all, { report }) => ({ ...all, ...report?.person?.(entry, status) }),
      standing,
    );
  });
}

const NO_ROW = { place: undefined, guests: 0, guestsWaiting: 0, attended: undefined };

/** Those whom a rule keeps on the record. */
export const offListStandings = (occurrence: Occurrence): Standing[] =>
  offListOf(occurrence).map(({ person, status, label, at }) => ({
    ...NO_ROW,
    person,
    status,
    label: label(WORDS.en),
    answeredAt: at,
    gaveUp: true,
  }));

/** Everyone else who has no row, and then those. */
export function asidesOf(occurrence: Occurrence): Standing[] {
  const kept = offListStandings(occurrence);
  const answers = occurrence.list.aside
    .filter(({ person }) => kept.every((one) => one.person.id !== person.id))
    .map(({ person, as, date, needs }) => {
      const status = as === 'after-close' ? 'late' : as;
      return { ...NO_ROW, person, status, answeredAt: date, needs };
    });
  return [...answers, ...kept];
}

/** Those who are expected and have not answered. */
export const unansweredOf = (occurrence: Occurrence): Standing[] =>
  unansweredOn(occurrence).map(({ person, absent }) => ({
    ...NO_ROW,
    person,
    ...(absent
      ? { status: 'absent', attended: false }
      : { status: 'no-answer', label: 'no answer' }),
    answeredAt: undefined,
  }));

/** Gives someone who is known by name on one of these lists their account, where that is certain. */
export function accountsIn(occurrences: Occurrence[]): (person: Person) => Person {
  const expected = occurrences.map(expectedOn);
  const accountOf = accountFinder([
    ...occurrences.map(({ list }) => everyoneIn(list)),
    ...expected.map((all) => all.map(({ person }) => person)),
  ]);
  const standIns = expected.flat().filter(({ standIn }) => standIn !== undefined);
  return (person) => {
    if (!isStranger(person)) return person;
    const [one, ...more] = standIns.filter(({ standIn }) => standIn === person.id);
    const isCertain = one && more.every((other) => other.person.id === one.person.id);
    return isCertain ? one.person : accountOf(person);
  };
}
