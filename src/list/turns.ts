/** Whose turn it is at a queue's desks, how long turns take, and when the others can expect theirs. */
import type { EventSettings } from '../config/types.js';
import { MINUTE } from '../time.js';
import { upNext } from './seating/seats.js';
import type { Entry, Occurrence } from './types.js';

/** Fewer turns than this say too little of those to come. */
const LEAST_MEASURED = 3;

export const desksOf = ({ desks = 1 }: EventSettings): number => desks;

export const atDesks = (entries: Entry[], settings: EventSettings): Entry[] =>
  upNext(entries).slice(0, desksOf(settings));

function timed(entry: Entry, isAtDesk: boolean, since: number, now: number): Entry {
  const { turnSince, status, doneAt = now } = entry;
  if (isAtDesk)
    return turnSince === undefined ? { ...entry, turnSince: since, turnTook: undefined } : entry;
  if (turnSince === undefined) return entry;
  // A 👌 that is found late is dated, but can be older than the call.
  const took = Math.min(doneAt, now) - turnSince;
  const turnTook = status === 'done' && took > 0 ? took : undefined;
  return { ...entry, turnSince: undefined, turnTook };
}

export interface Called {
  occurrence: Occurrence;
  /** Those who must be told that it is their turn. */
  told: Entry[];
}

/** Gives each free desk to the next person. `next` is `before` with time passed and places granted. */
export function callTurns(before: Occurrence, next: Occurrence, now: number): Called {
  const { settings, list } = next;
  const current = atDesks(list.entries, settings);
  const [first] = current;
  const since = before.started ? now : next.starts;
  const isSame = first?.person.id === before.turn?.personId;
  const turn = isSame ? before.turn : first && { personId: first.person.id, since };
  const uncalled = current.filter(({ called, leftAt }) => !called && leftAt === undefined);
  const entries = list.entries.map((entry) => {
    const called = uncalled.includes(entry) ? { ...entry, called: true } : entry;
    if (settings.desks === undefined && entry.turnSince === undefined) return called;
    const isTimed = settings.desks !== undefined && current.includes(entry);
    return timed(called, isTimed, since, now);
  });

  const busy = before.list.entries.filter(({ turnSince }) => turnSince !== undefined).length;
  const wasFree = before.started && Math.max(busy, before.turn ? 1 : 0) < desksOf(settings);
  // Someone who has only just joined a queue with a free desk is looking at it.
  const isLooking = ({ ticket }: Entry) =>
    wasFree && before.list.entries.find((old) => old.ticket === ticket)?.knows === undefined;
  const isChanged = entries.some((entry, index) => entry !== list.entries[index]);
  return {
    occurrence: {
      ...next,
      ...(!isSame && { turn }),
      list: isChanged ? { ...list, entries } : list,
    },
    told: uncalled.filter((entry) => !isLooking(entry)),
  };
}

/** The median, so that one turn that nobody ended in time does not move everyone. */
function measuredTurn({ settings, list }: Occurrence): number | undefined {
  const lengths = list.entries
    .flatMap(({ status, turnTook }) => (status === 'done' ? (turnTook ?? []) : []))
    .sort((a, b) => a - b);
  if (settings.desks === undefined || lengths.length < LEAST_MEASURED) return undefined;
  return Math.max(MINUTE, lengths[Math.floor(lengths.length / 2)] ?? 0);
}

/** Only the beginnings of turns go into these, and never the clock, so a post needs no edits between. */
export function turnTimes(occurrence: Occurrence, rows: Entry[]): Map<Entry, number> {
  const { settings, starts, turn, list } = occurrence;
  const length = settings.slot ?? measuredTurn(occurrence);
  if (length === undefined) return new Map();
  const latest = Math.max(starts, turn?.since ?? 0, ...list.entries.map((e) => e.turnSince ?? 0));
  const times = new Map(
    atDesks(rows, settings).map((entry) => [entry, Math.max(starts, entry.turnSince ?? latest)]),
  );
  const freeAt = [...times.values()].map((since) => Math.max(since + length, latest));
  for (const entry of upNext(rows).slice(times.size)) {
    const time = Math.min(...freeAt);
    times.set(entry, time);
    freeAt[freeAt.indexOf(time)] = time + length;
  }
  return times;
}
