/** What a person's reaction does to a list. */
import { MINUTE } from '../../time.js';
import { isEarlierTurn, ofEarlierTurn, personBehind } from '../people/names.js';
import { recognise } from '../people/recognise.js';
import {
  entryOf,
  hadTurn,
  HOLD,
  signsUp,
  turnsOf,
  withEntry,
  withGuests,
  withNewcomer,
  withoutAside,
  withTurn,
} from '../rows.js';
import { accepted } from '../seating/free-places.js';
import type { Act, Aside, Entry, List } from '../types.js';
import type { Circumstances } from './circumstances.js';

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
  return withEntry(
    rest,
    first,
    withTurn({ ...first, status: 'done' }, { count: turnsOf(first) + 1 }),
  );
}

const timeOf = (act: Act, now: number) => (act.undated ? now : act.date);

function leave(list: List, act: Act, now: number): List {
  const entry = entryOf(list, act.person);
  if (!entry || entry.leftAt !== undefined) return list;
  if (act.meaning === undefined && !act.typed) {
    // Tidying away an old 👎 or 👌 does not undo a sign-up that was made elsewhere.
    const elsewhere = entry.added === true || entry.signedOn !== undefined;
    if (hadTurn(entry) || (elsewhere && !signsUp(act.was))) return list;
  }
  const person = act.meaning === undefined ? entry.person : act.person;
  return withEntry(list, entry, { ...entry, person, leftAt: now });
}

/** Gives an entry the status and the guest that a reaction asks for. */
function take(list: List, old: Entry, act: Act, now: number, isNew = false): List {
  const { meaning, person, via } = act;
  const onPost = act.notice === undefined && !act.typed;
  const arrives = isNew || old.leftAt !== undefined;
  const saysYes = (meaning === 'join' || meaning === 'guest') && !act.uncovered;
  const doneAt = meaning === 'done' ? timeOf(act, now) : undefined;
  const entry: Entry = {
    ...withTurn(saysYes ? accepted(old, timeOf(act, now)) : old, { doneAt }),
    person,
    via,
    status: meaning === 'skip' || meaning === 'done' ? meaning : 'in',
    leftAt: undefined,
    refused: undefined,
    unasked: undefined,
    ...(act.wants !== undefined && { wants: act.wants }),
    ...((onPost || arrives) && { added: act.typed, signedOn: act.notice }),
  };
  const taken = withEntry(list, old, entry);
  if (meaning === 'guest' && entry.guests === 0) return withGuests(taken, entry, 1, true);
  // A 👍 on a notice says "I am coming", and not "without my guest".
  const alone = meaning === 'join' && (onPost || act.uncovered === true);
  return alone && entry.lastGuest?.byReaction ? withGuests(taken, entry, 0) : taken;
}

function putAside(list: List, act: Act, as: Aside['as']): List {
  const { person, meaning, date, via, notice, typed } = act;
  const earlier = list.aside.find((one) => one.person.id === person.id);
  // Those who came after the close keep their order, for when sign-up opens again.
  if (as === 'after-close' && earlier?.as === 'after-close') {
    return {
      ...list,
      aside: list.aside.map((one) => (one === earlier ? { ...one, meaning } : one)),
    };
  }
  const { aside } = withoutAside(list, person.id);
  return { ...list, aside: [...aside, { person, meaning, date, via, notice, typed, as }] };
}

/** Lists someone at the back. A row that they have is either a turn they had, or a lapsed hold. */
function arrive(list: List, act: Act, circumstances: Circumstances): List {
  const old = entryOf(list, act.person);
  const served = old !== undefined && old.leftAt === undefined;
  const joinedAt = timeOf(act, circumstances.now);
  const rest = old && !served ? withEntry(list, old, undefined) : list;
  if (joinedAt > circumstances.closesAt) return putAside(rest, act, 'after-close');
  const before = served ? withEarlierTurn(rest, old) : rest;
  const joined = withNewcomer(before, { person: act.person, joinedAt });
  const newcomer = joined.entries.at(-1);
  return newcomer ? take(joined, newcomer, act, circumstances.now, true) : joined;
}

/** What a reaction does for someone who was served or marked absent. */
function afterTurn(
  list: List,
  entry: Entry,
  act: Act,
  circumstances: Circumstances,
): List | undefined {
  const { meaning } = act;
  const endedAt = entry.status === 'done' ? entry.turn?.doneAt : undefined;
  if (endedAt !== undefined && timeOf(act, circumstances.now) <= endedAt + HOLD) return undefined;
  const asksAgain = (meaning === 'join' || meaning === 'guest') && !act.uncovered;
  if (asksAgain) return circumstances.fixed ? list : arrive(list, act, circumstances);
  // Only a second turn that came too late is left to give up.
  return signsUp(meaning) ? list : withoutAside(list, act.person.id);
}

/** A `/q if` stands until its person gives a newer answer. Taking a reaction away is none. */
function keepsCondition(list: List, act: Act, now: number): boolean {
  const stated = list.aside.find(({ as, person }) => as === 'if' && person.id === act.person.id);
  if (!stated || act.typed) return false;
  return act.meaning === undefined || act.uncovered === true || timeOf(act, now) <= stated.date;
}

/** Whether the change would take the person, or their guest, off the list. */
function withdraws(entry: Entry, { meaning, typed, notice, uncovered }: Act): boolean {
  if (meaning !== 'join') return meaning === undefined || meaning === 'no' || meaning === 'maybe';
  const onPost = notice === undefined && !typed;
  return entry.lastGuest?.byReaction === true && entry.guests > 0 && (onPost || uncovered === true);
}

/** Notes that someone tried to leave too late, which the post then explains. */
export const withLeavingRefused = (list: List, entry: Entry): List =>
  withEntry(list, entry, { ...entry, refused: 'leaving' });

function apply(list: List, act: Act, circumstances: Circumstances): List {
  const { meaning, person } = act;
  const takenAway = (meaning === undefined && !act.typed) || act.uncovered === true;
  if (circumstances.fixed && takenAway) return list;
  if (keepsCondition(list, act, circumstances.now)) return list;
  const entry = entryOf(list, person);
  const listed = entry !== undefined && entry.leftAt === undefined;
  if (listed && withdraws(entry, act)) {
    // A change with no date of its own may be as old as the last reading, which the start waits for.
    const isDated = !takenAway && !act.undated;
    const at = isDated ? act.date : circumstances.now - (circumstances.started ? 0 : MINUTE);
    if (circumstances.mustStay?.(entry, at))
      return takenAway ? list : withLeavingRefused(list, entry);
  }
  const settled = listed && hadTurn(entry) ? afterTurn(list, entry, act, circumstances) : undefined;
  if (settled) return settled;

  if (meaning === undefined) return leave(withoutAside(list, person.id), act, circumstances.now);
  if (meaning === 'no' || meaning === 'maybe') {
    return putAside(leave(list, act, circumstances.now), act, meaning);
  }
  // Before the start, 👌 is "OK" from a newcomer and on a notice.
  const early = timeOf(act, circumstances.now) < (circumstances.starts ?? -Infinity);
  const isOkay = meaning === 'done' && early && (!listed || act.notice !== undefined);
  const meant: Act = isOkay ? { ...act, meaning: 'join' } : act;
  const returnedAt = Math.min(circumstances.now, act.date);
  return entry && returnedAt <= (entry.leftAt ?? Infinity) + HOLD
    ? take(withoutAside(list, person.id), entry, meant, circumstances.now)
    : arrive(list, meant, circumstances);
}

/** `changes` are oldest first. */
export function applyActs(list: List, acts: Act[], circumstances: Circumstances): List {
  const people = acts.flatMap(({ person, meaning }) => (meaning === undefined ? [] : person));
  return acts.reduce((result, act) => apply(result, act, circumstances), recognise(list, people));
}

/** Lists those who reacted while sign-up was closed, now that it is open again. */
export function admitAfterClose(list: List, circumstances: Omit<Circumstances, 'closesAt'>): List {
  const waiting = list.aside.filter(({ as }) => as === 'after-close');
  return applyActs(list, waiting, { ...circumstances, closesAt: Infinity });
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
