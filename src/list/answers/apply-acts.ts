/** What a person's reaction does to a list. */
import type { Person } from '../../chat/person.js';
import type { Meaning } from '../../config/types.js';
import { MINUTE, SECOND } from '../../time.js';
import { isEarlierTurn, ofEarlierTurn, personBehind } from '../people/names.js';
import { answersOffer, withOfferTaken } from '../offers.js';
import { recognise } from '../people/recognise.js';
import type { Aside, Act, Entry, List } from '../types.js';

/** How long a place is kept for someone who left. */
export const HOLD = 60 * SECOND;

export const EMPTY_LIST: List = { entries: [], aside: [], tickets: 0 };

export interface Circumstances {
  now: number;
  closesAt: number;
  starts?: number;
  started?: boolean;
  /** The list is the record of who came, which taking a reaction away does not change. */
  fixed?: boolean;
  /** Whether only an organizer can take this party off the list at that time. */
  mustStay?: (entry: Entry, at: number) => boolean;
}

export function withEntry(list: List, old: Entry, entry: Entry | undefined): List {
  return { ...list, entries: list.entries.flatMap((one) => (one === old ? (entry ?? []) : one)) };
}

export function withNewcomer(list: List, newcomer: Pick<Entry, 'person' | 'joinedAt'>): List {
  const ticket = list.tickets + 1;
  const entry: Entry = { status: 'in', guests: 0, seats: 0, ticket, ...newcomer };
  return {
    ...withoutAside(list, entry.person.id),
    entries: [...list.entries, entry],
    tickets: ticket,
  };
}

function withoutAside(list: List, personId: string): List {
  return { ...list, aside: list.aside.filter(({ person }) => person.id !== personId) };
}

export function withGuests(list: List, entry: Entry, guests: number, byReaction = false): List {
  // A guest who is added waits behind everyone who is waiting already.
  const tickets = list.tickets + 1;
  const guestTicket = guests > entry.guests ? tickets : entry.guestTicket;
  const changed = { ...entry, guests, guestTicket, guestByReaction: byReaction };
  return { ...withEntry(list, entry, changed), tickets };
}

/** Served, or marked absent: the row is part of the record. */
export const hadTurn = ({ status }: Pick<Entry, 'status'>): boolean =>
  status === 'done' || status === 'absent';

/** How many turns a row stands for. */
export const turnsOf = ({ status, turns = 1 }: Entry): number => (status === 'done' ? turns : 0);

export const signsUp = (meaning: Meaning | undefined): boolean =>
  meaning === 'join' || meaning === 'guest' || meaning === 'skip';

export const entryOf = (list: List, { id }: Pick<Person, 'id'>): Entry | undefined =>
  list.entries.find(({ person }) => person.id === id);

/** Leaves a row as the record of an earlier turn, so that its person can stand in another. */
const asEarlierTurn = (entry: Entry): Entry => ({
  ...entry,
  person: ofEarlierTurn(entry.person, entry.ticket),
  signedOn: undefined,
});

/** All of someone's earlier turns share the row of the first, so that nobody has more than two rows. */
function withEarlierTurn(list: List, entry: Entry): List {
  const first = list.entries.find(
    ({ person }) => isEarlierTurn(person) && personBehind(person).id === entry.person.id,
  );
  if (!first) return withEntry(list, entry, asEarlierTurn(entry));
  const rest = withEntry(list, entry, undefined);
  if (entry.status !== 'done') return rest;
  const turns = turnsOf(first) + 1;
  return withEntry(rest, first, { ...first, status: 'done', turns });
}

const timeOf = (change: Act, now: number) => (change.undated ? now : change.date);

function leave(list: List, change: Act, now: number): List {
  const entry = entryOf(list, change.person);
  if (!entry || entry.leftAt !== undefined) return list;
  if (change.meaning === undefined && !change.typed) {
    // Tidying away an old 👎 or 👌 does not undo a sign-up that was made elsewhere.
    const elsewhere = entry.added === true || entry.signedOn !== undefined;
    if (hadTurn(entry) || (elsewhere && !signsUp(change.was))) return list;
  }
  const person = change.meaning === undefined ? entry.person : change.person;
  return withEntry(list, entry, { ...entry, person, leftAt: now });
}

/** Gives an entry the status and the guest that a reaction asks for. */
function take(list: List, old: Entry, change: Act, now: number, isNew = false): List {
  const { meaning, person, via } = change;
  const onPost = change.notice === undefined && !change.typed;
  const arrives = isNew || old.leftAt !== undefined;
  const saysYes = (meaning === 'join' || meaning === 'guest') && !change.uncovered;
  const entry: Entry = {
    ...(saysYes && answersOffer(old, timeOf(change, now)) ? withOfferTaken(old) : old),
    person,
    via,
    status: meaning === 'skip' || meaning === 'done' ? meaning : 'in',
    doneAt: meaning === 'done' ? timeOf(change, now) : undefined,
    ruled: false,
    leftAt: undefined,
    guestRefused: undefined,
    leavingRefused: undefined,
    ...(change.wants !== undefined && { wants: change.wants }),
    ...((onPost || arrives) && { added: change.typed, signedOn: change.notice }),
  };
  const taken = withEntry(list, old, entry);
  if (meaning === 'guest' && entry.guests === 0) return withGuests(taken, entry, 1, true);
  // A 👍 on a notice says "I am coming", and not "without my guest".
  const alone = meaning === 'join' && (onPost || change.uncovered === true);
  return alone && entry.guestByReaction ? withGuests(taken, entry, 0) : taken;
}

function putAside(list: List, change: Act, as: Aside['as']): List {
  const { person, meaning, date, via, notice, typed } = change;
  const earlier = list.aside.find((one) => one.person.id === person.id);
  // Latecomers keep their order, for when sign-up opens again.
  if (as === 'late' && earlier?.as === 'late') {
    return {
      ...list,
      aside: list.aside.map((one) => (one === earlier ? { ...one, meaning } : one)),
    };
  }
  const { aside } = withoutAside(list, person.id);
  return { ...list, aside: [...aside, { person, meaning, date, via, notice, typed, as }] };
}

/** Lists someone at the back. A row that they have is either a turn they had, or a lapsed hold. */
function arrive(list: List, change: Act, rules: Circumstances): List {
  const old = entryOf(list, change.person);
  const served = old !== undefined && old.leftAt === undefined;
  const joinedAt = timeOf(change, rules.now);
  const rest = old && !served ? withEntry(list, old, undefined) : list;
  if (joinedAt > rules.closesAt) return putAside(rest, change, 'late');
  const before = served ? withEarlierTurn(rest, old) : rest;
  const joined = withNewcomer(before, { person: change.person, joinedAt });
  const newcomer = joined.entries.at(-1);
  return newcomer ? take(joined, newcomer, change, rules.now, true) : joined;
}

/** What a reaction does for someone who was served or marked absent. */
function afterTurn(list: List, entry: Entry, change: Act, rules: Circumstances): List | undefined {
  const { meaning } = change;
  const endedAt = entry.status === 'done' && !entry.ruled ? entry.doneAt : undefined;
  if (endedAt !== undefined && timeOf(change, rules.now) <= endedAt + HOLD) return undefined;
  const asksAgain = (meaning === 'join' || meaning === 'guest') && !change.uncovered;
  if (asksAgain) return rules.fixed ? list : arrive(list, change, rules);
  // Only a second turn that came too late is left to give up.
  return signsUp(meaning) ? list : withoutAside(list, change.person.id);
}

/** A `/q if` stands until its person gives a newer answer. Taking a reaction away is none. */
function keepsCondition(list: List, change: Act, now: number): boolean {
  const stated = list.aside.find(({ as, person }) => as === 'if' && person.id === change.person.id);
  if (!stated || change.typed) return false;
  return (
    change.meaning === undefined || change.uncovered === true || timeOf(change, now) <= stated.date
  );
}

/** Whether the change would take the person, or their guest, off the list. */
function withdraws(entry: Entry, { meaning, typed, notice, uncovered }: Act): boolean {
  if (meaning !== 'join') return meaning === undefined || meaning === 'no' || meaning === 'maybe';
  const onPost = notice === undefined && !typed;
  return entry.guestByReaction === true && entry.guests > 0 && (onPost || uncovered === true);
}

/** Notes that someone tried to leave too late, which the post then explains. */
export const withLeavingRefused = (list: List, entry: Entry): List =>
  withEntry(list, entry, { ...entry, leavingRefused: true });

function apply(list: List, change: Act, rules: Circumstances): List {
  const { meaning, person } = change;
  const takenAway = (meaning === undefined && !change.typed) || change.uncovered === true;
  if (rules.fixed && takenAway) return list;
  if (keepsCondition(list, change, rules.now)) return list;
  const entry = entryOf(list, person);
  const listed = entry !== undefined && entry.leftAt === undefined;
  if (listed && withdraws(entry, change)) {
    // A change with no date of its own may be as old as the last reading, which the start waits for.
    const isDated = !takenAway && !change.undated;
    const at = isDated ? change.date : rules.now - (rules.started ? 0 : MINUTE);
    if (rules.mustStay?.(entry, at)) return takenAway ? list : withLeavingRefused(list, entry);
  }
  const settled = listed && hadTurn(entry) ? afterTurn(list, entry, change, rules) : undefined;
  if (settled) return settled;

  if (meaning === undefined) return leave(withoutAside(list, person.id), change, rules.now);
  if (meaning === 'no' || meaning === 'maybe') {
    return putAside(leave(list, change, rules.now), change, meaning);
  }
  // Before the start, 👌 is "OK" from a newcomer and on a notice.
  const early = timeOf(change, rules.now) < (rules.starts ?? -Infinity);
  const isOkay = meaning === 'done' && early && (!listed || change.notice !== undefined);
  const meant: Act = isOkay ? { ...change, meaning: 'join' } : change;
  const returnedAt = Math.min(rules.now, change.date);
  return entry && returnedAt <= (entry.leftAt ?? Infinity) + HOLD
    ? take(withoutAside(list, person.id), entry, meant, rules.now)
    : arrive(list, meant, rules);
}

/** `changes` are oldest first. */
export function applyActs(list: List, changes: Act[], rules: Circumstances): List {
  const people = changes.flatMap(({ person, meaning }) => (meaning === undefined ? [] : person));
  return changes.reduce((result, change) => apply(result, change, rules), recognise(list, people));
}

/** Lists those who reacted while sign-up was closed, now that it is open again. */
export function admitAfterClose(list: List, rules: Omit<Circumstances, 'closesAt'>): List {
  const late = list.aside.filter(({ as }) => as === 'late');
  return applyActs(list, late, { ...rules, closesAt: Infinity });
}

/** Someone who left the group is off the list at once, but for a turn that they had. */
export function withoutMember(list: List, personId: string): List {
  const entry = entryOf(list, { id: personId });
  const rest = withoutAside(list, personId);
  return entry && !hadTurn(entry) ? withEntry(rest, entry, undefined) : rest;
}

/** Takes over people's current names. Returns the same list if none changed. */
export function renamed(list: List, people: Map<string, Entry['person']>): List {
  const update = <T extends Entry | Aside>(rows: T[]): T[] => {
    const fresh = rows.map((row) => {
      const now = people.get(row.person.id);
      if (!now) return row;
      const person = { ...now, accessHash: now.accessHash ?? row.person.accessHash };
      const keys = ['name', 'username', 'accessHash'] as const;
      return keys.every((key) => person[key] === row.person[key]) ? row : { ...row, person };
    });
    return fresh.every((row, index) => row === rows[index]) ? rows : fresh;
  };
  const entries = update(list.entries);
  const aside = update(list.aside);
  return entries === list.entries && aside === list.aside ? list : { ...list, entries, aside };
}
