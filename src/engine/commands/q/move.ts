import { timeIn } from '../../../chat/time.js';
import { normaliseEmoji } from '../../../config/emoji.js';
import type { Role } from '../../../config/types.js';
import { toWall } from '../../../config/wall-clock.js';
import * as decide from '../../../list/organizer-edits.js';
import { withEntry } from '../../../list/rows.js';
import { book } from '../../../list/seating/book-part.js';
import { partOf } from '../../../list/seating/parts.js';
import { slotAt } from '../../../list/seating/slots.js';
import type { Entry, List, Occurrence } from '../../../list/types.js';
import { roleLabel } from '../../../render/parts.js';
import { DAY } from '../../../time.js';
import { refuse } from '../../typed/refusal.js';
import { keyOf, textOf, type Term } from '../../typed/terms.js';
import { clockIn } from '../../typed/time.js';
import { openLists } from '../answers.js';
import { bookTime } from '../book-time.js';
import type { ListCall } from '../call.js';
import { changesList } from '../command.js';
import { afterTo, listedPerson, type Parameter } from '../parameters.js';
import { needsOrder } from '../people.js';

type Destination = { row: Entry } | { time: number } | { role: Role };

const timeNamed = (terms: Term[]) => clockIn(timeIn(textOf(terms)) ?? '');

function roleNamed(terms: Term[], { settings }: Occurrence): Role | undefined {
  const typed = normaliseEmoji(textOf(terms));
  return settings.roles?.find(
    ({ name, emoji }) => typed === emoji || keyOf(typed.replace(emoji, '').trim()) === keyOf(name),
  );
}

const row = listedPerson('M');

const destination: Parameter<Destination, ListCall> = {
  ...row,
  fit: (terms, call, people) =>
    timeNamed(terms) !== undefined || openLists(call).some((list) => roleNamed(terms, list))
      ? 'yes'
      : row.fit(terms, call, people),
  read(terms, call) {
    const [role, time] = [roleNamed(terms, call.occurrence), timeNamed(terms)];
    return role ? { role } : time === undefined ? { row: row.read(terms, call) } : { time };
  },
};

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
  takes: [listedPerson('N'), afterTo(destination)],
  run(call, entry, to) {
    needsOrder(call);
    return { list: moved(call, entry, to), about: [entry.person] };
  },
});
