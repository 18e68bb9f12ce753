import type { Role } from '../../../config/types.js';
import { toWall } from '../../../config/wall-clock.js';
import * as decide from '../../../list/organizer-edits.js';
import { hadTurn, listed, withEntry } from '../../../list/rows.js';
import { book } from '../../../list/seating/book-part.js';
import { partOf } from '../../../list/seating/parts.js';
import { shownRows } from '../../../list/seating/places.js';
import { slotAt } from '../../../list/seating/slots.js';
import { byRow, rowNumbers } from '../../../list/shared-rows.js';
import type { Entry, List, Occurrence } from '../../../list/types.js';
import { roleLabel } from '../../../render/parts.js';
import { DAY } from '../../../time.js';
import { dayTokens } from '../../typed/day.js';
import { choiceIn } from '../../typed/list-choice.js';
import { fitting, namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { spanIn } from '../../typed/shift.js';
import { roleIn, timeNamed } from '../../typed/sign-ups.js';
import { textOf, type Term } from '../../typed/terms.js';
import { leading, says, trailing } from '../../typed/words.js';
import { openLists } from '../answers.js';
import { bookTime } from '../book-time.js';
import type { Call, ListCall } from '../call.js';
import { choosableIn } from '../choosable.js';
import { changesList, type Meant } from '../command.js';
import { newTimeIn } from '../new-time.js';
import { withoutSender } from '../own-row.js';
import { afterA, afterTo, listedPerson, type Parameter } from '../parameters.js';
import { needsOrder, peopleOn } from '../people.js';

type Destination = { row: Entry } | { time: number } | { role: Role };

const PLACES = ['first', 'last', 'up', 'down'] as const;
const SIDES = ['before', 'after'] as const;

/** A place in words, or the side of somebody. */
type Relative = { place: (typeof PLACES)[number] } | { side: (typeof SIDES)[number]; of: Entry };

const timeIn = (terms: Term[]) =>
  timeNamed(textOf(terms).replace(/^(\d\d?)[- ]([0-5][05])$/, '$1:$2'));

const roleNamed = (terms: Term[], { settings }: Occurrence) =>
  roleIn(textOf(terms), settings.roles ?? []);

const placeIn = (terms: Term[]) =>
  PLACES.find((place) =>
    [terms, terms.slice(leading(terms, 'article'))].some(
      (some) => leading(some, place) === some.length && some.length > 0,
    ),
  );

const sideIn = (terms: Term[]) => SIDES.find((side) => leading(terms.slice(0, -1), side) > 0);

/** `2nd` and `2nd place` as that row. */
function asRow(terms: Term[]): Term[] {
  const own = terms.slice(leading(terms, 'article'), terms.length - trailing(terms, 'row'));
  const [token, more] = dayTokens(textOf(own));
  if (token?.kind !== 'number' || !token.ordinal || token.number < 1 || more) return terms;
  return [{ kind: 'word', text: `#${token.number}`, typed: textOf(terms) }];
}

const row = listedPerson('M');

const destination: Parameter<Destination | Relative, ListCall> = {
  ...row,
  fit(terms, call, people) {
    const side = sideIn(terms);
    if (side) return row.fit(terms.slice(leading(terms, side)), call, people);
    const isPart =
      timeIn(terms) !== undefined || openLists(call).some((list) => roleNamed(terms, list));
    return isPart || placeIn(terms) ? 'yes' : row.fit(asRow(terms), call, people);
  },
  read(terms, call) {
    const [role, time, place, side] = [
      roleNamed(terms, call.occurrence),
      timeIn(terms),
      placeIn(terms),
      sideIn(terms),
    ];
    if (role) return { role };
    if (time !== undefined) return { time };
    if (place) return { place };
    return side
      ? { side, of: row.read(terms.slice(leading(terms, side)), call) }
      : { row: row.read(asRow(terms), call) };
  },
};

/** The row that `entry` must take to stand there. */
function rowAt(to: Relative, entry: Entry, { occurrence }: ListCall): Entry {
  const shown = shownRows(occurrence);
  const rows = byRow(shown).flatMap(([first]) => listed(occurrence.list, first?.person.id) ?? []);
  const indexOf = ({ person }: Entry) => (rowNumbers(shown).get(person.id) ?? 0) - 1;
  const own = indexOf(entry);
  if ('place' in to) {
    const at = {
      first: rows.findIndex((one) => !hadTurn(one)),
      last: rows.length - 1,
      up: own - 1,
      down: own + 1,
    };
    return rows[at[to.place]] ?? entry;
  }
  const other = indexOf(to.of);
  if (other === own) return entry;
  const at = to.side === 'before' ? other - (own < other ? 1 : 0) : other + (own > other ? 1 : 0);
  return rows[at] ?? entry;
}

/** `/q move Padel to Thursday` is about a date, unless a person or a booked time can be meant. */
function asChange(call: Call): Meant | undefined {
  const lists = openLists(call);
  const isPerson = (terms: Term[]) =>
    terms.length > 0 && fitting(namingOf(terms), peopleOn(lists), call.message.from.id).length > 0;
  if (isPerson(call.terms.slice(0, 1))) return undefined;
  const startsWithSpan = [1, 2, 3].some((count) => spanIn(textOf(call.terms.slice(0, count))));
  const startsWithRow = !startsWithSpan && dayTokens(textOf(call.terms))[0]?.kind === 'number';
  const found = startsWithRow ? undefined : newTimeIn(call);
  // In "move by an hour", the first word is nobody's name.
  const text = call.terms[0]?.text ?? '';
  const isLed = /^\p{Ll}/u.test(text) && says(text, 'to', 'as') && !says(text, 'beforePerson');
  const isAboutTime =
    (startsWithSpan && call.terms.length > 1) ||
    leading(call.terms, 'back', 'later', 'earlier') > 0;
  if (!found && (isAboutTime || (isLed && !choiceIn(call.terms.slice(0, 2), choosableIn(call)))))
    refuse(call.words.dates.sayWhen);
  if (!found || isPerson(found.choice.terms)) return undefined;
  const { choice, terms, hasDay } = found;
  const isBooking =
    !hasDay && !choice.names && lists.some(({ settings }) => settings.kind === 'slots');
  if (isBooking && (choice.isOn ?? isAboutTime)) refuse(call.words.dates.sayWhen);
  return isBooking ? undefined : { name: 'change', terms };
}

function moved(call: ListCall, old: Entry, to: Destination): List {
  const { occurrence, words, locale } = call;
  const hasSlots = occurrence.settings.kind === 'slots';
  if ('row' in to) {
    const slot = hasSlots ? partOf(to.row) : undefined;
    if (slot === undefined) return decide.move(occurrence.list, old, to.row);
    // A row stands for its time, and nobody else's time shifts.
    return moved(call, old, { time: toWall(slotAt(occurrence, slot), locale.timezone) % DAY });
  }
  const entry: Entry = { ...old, admitted: true, ...(old.status === 'absent' && { status: 'in' }) };
  const list = withEntry(occurrence.list, old, entry);
  if ('role' in to)
    return (
      book({ ...occurrence, list }, entry, to.role.name) ??
      refuse(words.parts.roleFull(roleLabel(to.role)))
    );
  const booked = hasSlots ? bookTime(call, list, entry, to.time) : words.parts.noSlots;
  return typeof booked === 'string' ? refuse(booked) : booked;
}

export const moveCommand = changesList('list', {
  who: 'organizers',
  means: asChange,
  fromMembers(call) {
    const terms = withoutSender(call) ?? call.terms;
    const time = terms.slice(leading(terms, 'to'));
    return timeIn(time) === undefined ? undefined : { name: 'at', terms: time };
  },
  takes: [afterA(listedPerson('N')), afterTo(destination)],
  run(call, entry, to) {
    needsOrder(call);
    const where = 'place' in to || 'side' in to ? { row: rowAt(to, entry, call) } : to;
    return { list: moved(call, entry, where), about: [entry.person] };
  },
});
