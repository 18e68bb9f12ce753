/** `/q with`: members who share one row and one turn. Each has a place and a share of their own. */
import { awaitsDraw } from '../../list/phases.js';
import { gathered, partyOf, staying, withEach, withTurn } from '../../list/rows.js';
import { reusing, type Seat } from '../../list/seating/gates.js';
import type { Entry, List, Status } from '../../list/types.js';
import { shownName } from '../../render/direction.js';
import type { Rule } from '../rule.js';
import { brigadeOf, membership, partnersOf } from './brigade.js';

const APART = '👥';

/** If partners are found to have done different things, the first of these counts. */
const SHARED: Status[] = ['done', 'skip', 'in'];

const formerStatus = (entry: Entry): Status => membership.of(entry)?.status ?? 'in';

function noted(entry: Entry, follows: boolean): Entry {
  const [id, { status }] = [brigadeOf(entry), entry];
  if (id === undefined) return entry;
  return membership.set(entry, {
    id,
    ...(status !== 'in' && { status }),
    ...(status !== 'in' && follows && { follows }),
  });
}

/** What one of a row does with its turn, all do. Being absent is each one's own. */
function shareTurns(list: List): List {
  return withEach(list, (entry) => {
    if (brigadeOf(entry) === undefined) return entry;
    const former = formerStatus(entry);
    const sharesTurn = (one: Entry) =>
      one.status !== 'absent' && formerStatus(one) === former && one.seats > 0 === entry.seats > 0;
    const row = [entry, ...partnersOf(list.entries, entry)].filter(sharesTurn);
    const follows = entry.status === former && membership.of(entry)?.follows === true;
    if (former === 'absent' || !row.includes(entry)) return noted(entry, follows);
    const actor = SHARED.filter((status) => status !== former)
      .map((status) => row.find((one) => one.status === status))
      .find(Boolean);
    if (actor && actor.status !== entry.status) {
      const { status, turn } = actor;
      return noted(withTurn({ ...entry, status }, { doneAt: turn?.doneAt }), true);
    }
    // Whoever let others pass has gone, and with them the reaction that could take it back.
    const isStuck =
      !actor && former === 'skip' && staying(row).every((one) => membership.of(one)?.follows);
    return noted(isStuck ? { ...entry, status: 'in' } : entry, follows);
  });
}

/** Hands out the places that a row was given as one party: to its members first, then to their guests. */
function dealtOut(row: Entry[], { seats, part }: Entry): Entry[] {
  let forGuests = Math.max(0, seats - row.length);
  return row.map((entry, index) => {
    const guests = Math.min(entry.guests, forGuests);
    forGuests -= guests;
    return index < seats ? { ...entry, seats: 1 + guests, part } : entry;
  });
}

/** A brigade that waits gets its places at once, as a member with guests does. None is taken away. */
function together(seat: Seat, beforeDraw: boolean): Seat {
  return (before) => {
    if (before.every((entry) => brigadeOf(entry) === undefined)) return seat(before);
    // Places mean nothing before a draw, and must not keep anyone apart.
    const isApart = (entry: Entry) =>
      beforeDraw && partnersOf(before, entry).some(({ seats }) => seats === 0);
    const rows = gathered(
      before.map((entry) => (isApart(entry) ? { ...entry, seats: 0 } : entry)),
      brigadeOf,
    );
    const waiting = new Map<number, Entry[]>();
    const parties = rows.flatMap((row) => {
      const last = row.at(-1);
      if (!last || row.length === 1 || row.some(({ seats, freed }) => seats > 0 || freed))
        return row;
      waiting.set(last.ticket, row);
      return { ...last, guests: row.reduce((sum, entry) => sum + partyOf(entry), -1) };
    });
    const seated = seat(parties).flatMap((party) => {
      const row = waiting.get(party.ticket);
      return row ? dealtOut(row, party) : party;
    });
    const placedFirst = seated.toSorted((a, b) => Math.sign(b.seats) - Math.sign(a.seats));
    return reusing(before, gathered(placedFirst, brigadeOf).flat());
  };
}

export const brigades: Rule = {
  data: { row: membership },
  beforeSeating: ({ list }) => shareTurns(list),
  places: {
    bond: brigadeOf,
    carry: (list, moved) =>
      withEach(list, (entry) => {
        const id = brigadeOf(moved.find(({ to }) => to.ticket === entry.ticket)?.from ?? entry);
        return id && !brigadeOf(entry) ? membership.set(entry, { id }) : entry;
      }),
    gate: (seat, seating) => together(seat, awaitsDraw(seating)),
  },
  post: {
    signs: [APART],
    /** Partners who wait for a place, or have another role, are named. */
    row(entry, rows) {
      if (brigadeOf(entry) === undefined || entry.status === 'absent') return undefined;
      const elsewhere = rows.filter((row) => !row.includes(entry)).flat();
      const names = partnersOf(elsewhere, entry)
        .filter(({ status }) => status !== 'absent')
        .map(({ person }) => shownName(person));
      return names.length > 0 ? `· ${APART} ${names.join(', ')}` : undefined;
    },
  },
  report: {
    columns: {
      together_with: (entry, entries) =>
        partnersOf(entries, entry).map(({ person }) => person.name),
    },
    status(_, rows) {
      const ids = rows.flatMap((one) => (partnersOf(rows, one).length > 0 ? [brigadeOf(one)] : []));
      return ids.length > 0 ? { brigades: new Set(ids).size } : {};
    },
    describe: ({ brigades: count }) =>
      count ? [`${Number(count)} ${count === 1 ? 'brigade' : 'brigades'}`] : [],
  },
};
