/** What an answer that was typed does to a list. */
import { z } from 'zod';
import { guestNamesOf, withNamesTyped } from '../guest-names.js';
import { isSamePerson } from '../people/names.js';
import { recognise } from '../people/recognise.js';
import { listed } from '../rows.js';
import { book, chosenBy } from '../seating/book-part.js';
import { lastPassed } from '../seating/slots.js';
import type { List, Occurrence } from '../types.js';
import { unansweredOn } from '../unanswered.js';
import { applyActs } from './apply-acts.js';
import { circumstancesOf, type Circumstances } from './circumstances.js';
import { applyWishes } from './role-wishes.js';
import { applyCount, isComing, type Writing } from './typed-counts.js';

/** It is stored while its writer is asked whether they meant it. */
export const TypedAnswer = z.object({
  /** `leave` is off the list without a trace, and `no` is as a 👎. */
  means: z.enum(['join', 'leave', 'no', 'maybe', 'done', 'skip']),
  /** The number after a sign, which counts the writer first and then guests. */
  people: z.number().optional(),
  /** So many guests more or fewer. With these, `leave` never takes the writer off. */
  guests: z.number().optional(),
  /** The names that were given for those guests, as typed. */
  names: z.array(z.string()).optional(),
  role: z.string().optional(),
  /** The id of a time to book. */
  part: z.string().optional(),
});
export type TypedAnswer = z.infer<typeof TypedAnswer>;

function join(occurrence: Occurrence, answer: TypedAnswer, writing: Writing, rules: Circumstances) {
  const { list: before, settings } = occurrence;
  const { guests, role, part } = answer;
  const { person, date } = writing;
  const self = isComing(listed(before, person.id)) ? 0 : 1;
  const people = guests ? guests + self : answer.people;
  const list = applyCount(before, { ...writing, sign: '+', people }, settings.guests, rules);
  if (role !== undefined) {
    const wish = { personId: person.id, role, date, isPlain: false };
    return applyWishes(before, list, [wish], rules.fixed);
  }
  const entry = listed(list, person.id);
  if (part === undefined || !entry) return list;
  const now = { ...occurrence, list, lastPassed: lastPassed(occurrence, rules.now) };
  const booked = date <= rules.closesAt && book(now, entry, part);
  return booked ? chosenBy(booked, person.id) : before;
}

function applyUnnamed(
  occurrence: Occurrence,
  answer: TypedAnswer,
  writing: Writing,
  now: number,
): List {
  const { list } = occurrence;
  const { means, guests } = answer;
  const rules = circumstancesOf(occurrence, now);
  if (means === 'join') return join(occurrence, answer, writing, rules);
  if (means !== 'leave')
    return applyActs(list, [{ ...writing, meaning: means, typed: true }], rules);
  const entry = listed(list, writing.person.id);
  const people = guests ? Math.min(guests, isComing(entry) ? entry.guests : 0) : answer.people;
  if (people === 0) return list;
  const left = applyCount(list, { ...writing, sign: '-', people }, 0, rules);
  // Someone from whom an answer is expected has now given one.
  const isExpected = unansweredOn({ ...occurrence, list: left }).some(({ person }) =>
    isSamePerson(person, writing.person),
  );
  return isExpected ? applyActs(left, [{ ...writing, meaning: 'no', typed: true }], rules) : left;
}

export function applyAnswer(
  occurrence: Occurrence,
  answer: TypedAnswer,
  writing: Writing,
  now: number,
): List {
  const count = (guests?: number) => applyUnnamed(occurrence, { ...answer, guests }, writing, now);
  return withNamesTyped(occurrence.list, writing.person.id, answer, count);
}

/** Whether the writer would stand any differently with that answer. */
export function wouldChange(...given: Parameters<typeof applyAnswer>): boolean {
  const [occurrence, , { person }] = given;
  const standing = (list: List) => {
    const entry = listed(list, person.id);
    const { status, guests, seats, wants, part } = entry ?? {};
    const aside = list.aside.find((one) => one.person.id === person.id);
    return JSON.stringify([
      status,
      guests,
      seats,
      wants,
      part,
      aside?.as,
      entry && guestNamesOf(entry),
    ]);
  };
  return standing(applyAnswer(...given)) !== standing(recognise(occurrence.list, [person]));
}
