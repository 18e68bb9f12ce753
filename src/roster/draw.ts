/** Ordering a list by lot, or fairly by what happened before. */
import { hadTurn } from './changes.js';
import { lateLeaversOf } from './late.js';
import { identityOf, isEarlierTurn } from './name.js';
import { shownRows } from './places.js';
import type { Entry, List, Occurrence } from './types.js';

/** How many earlier occurrences count as recent. */
const RECENT = 5;

/** Someone with no history is taken to have stood in the middle. */
const MIDDLE = 0.5;

export function shuffled<T>(items: T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, lot: random() }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ item }) => item);
}

/** Those who had a place and did not use it. Only a list with `late` holds that against them. */
function letDown(list: Occurrence | undefined): Set<string> {
  if (!list?.settings.late) return new Set();
  const absent = shownRows(list).filter(({ status, seats }) => status === 'absent' && seats > 0);
  return new Set([...absent, ...lateLeaversOf(list)].map(({ person }) => identityOf(person)));
}

/** How much each person is owed; a missed turn outweighs any places. `past` is newest first. */
function debts(past: Occurrence[]): (entry: Entry) => number {
  const lists = past.slice(0, RECENT).map(shownRows);
  const places = new Map<string, number[]>();
  for (const rows of lists) {
    rows.forEach(({ person }, index) => {
      const place = rows.length > 1 ? index / (rows.length - 1) : 0;
      places.set(identityOf(person), [...(places.get(identityOf(person)) ?? []), place]);
    });
  }
  const last = lists[0] ?? [];
  // In a group that never marks turns as done, nobody is known to have missed one.
  const turnsKept = last.some(({ status }) => status === 'done');
  const hadOne = last
    .filter(({ person }) => isEarlierTurn(person))
    .map(({ person }) => identityOf(person));
  const missed = new Set(
    last
      .filter(({ person }) => !hadOne.includes(identityOf(person)))
      .filter(({ status }) => status === 'in' || status === 'skip')
      .filter(({ seats }) => seats === 0 || turnsKept)
      .map(({ person }) => identityOf(person)),
  );
  const goLast = letDown(past[0]);
  return ({ person }) => {
    if (goLast.has(identityOf(person))) return -1;
    const own = places.get(identityOf(person)) ?? [MIDDLE];
    return (
      (missed.has(identityOf(person)) ? 2 : 0) +
      own.reduce((sum, place) => sum + place) / own.length
    );
  };
}

/** Orders everyone who joined by `at`; later arrivals stay behind. Places are then granted anew. */
export function draw(list: List, at: number, past: Occurrence[], random: () => number): List {
  const owed = debts(past);
  const rest = list.entries.filter((entry) => !hadTurn(entry));
  const entries = [
    ...list.entries.filter(hadTurn),
    ...shuffled(
      rest.filter((entry) => entry.joinedAt <= at),
      random,
    ).sort((a, b) => owed(b) - owed(a)),
    ...rest.filter((entry) => entry.joinedAt > at),
  ];
  return { ...list, entries: entries.map((entry) => ({ ...entry, seats: 0 })) };
}

/** Mixes those who are still to have a turn. Nobody gains or loses a place by it. */
export function shuffle(list: List, random: () => number): List {
  const mixed = (entry: Entry) => entry.status === 'in' || entry.status === 'skip';
  const mix = (entries: Entry[]) => [
    ...entries.filter((entry) => !mixed(entry)),
    ...shuffled(entries.filter(mixed), random),
  ];
  const placed = list.entries.filter(({ seats }) => seats > 0);
  const waiting = list.entries.filter(({ seats }) => seats === 0);
  return { ...list, entries: [...mix(placed), ...mix(waiting)] };
}
