/** Ordering a list by lot, or fairly by what happened before. */
import { RULES } from '../../rules/index.js';
import { identityOf } from '../people/names.js';
import { hadTurn } from '../rows.js';
import { byRow } from '../shared-rows.js';
import type { Entry, List, Occurrence } from '../types.js';
import { isBinding, rollOf, shownRows } from './places.js';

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

/** Those who share a row have one lot between them. */
const byLot = (entries: Entry[], random: () => number) => shuffled(byRow(entries), random).flat();

/** Those who had a place and did not use it, where a rule holds that against them. */
function letDown(list: Occurrence | undefined): Set<string> {
  if (!list || !isBinding(list.settings)) return new Set();
  const { rows, offList } = rollOf(list);
  const away = [...rows.filter(({ status }) => status === 'absent'), ...offList];
  return new Set(away.flatMap(({ person, seats }) => (seats > 0 ? identityOf(person) : [])));
}

/** One earlier list: its people in the order in which they stood, and who had a turn or a place. */
function outcomeOf(list: Occurrence): Map<string, { row: number; had: boolean }> {
  const rows = shownRows(list);
  // In a group that never marks turns as done, a place is all that is known.
  const turnsKept = rows.some(({ status }) => status === 'done');
  const outcome = new Map<string, { row: number; had: boolean }>();
  for (const [row, entry] of rows.entries()) {
    const had =
      entry.status === 'done' ||
      (entry.seats > 0 && !entry.freed && (!turnsKept || hadTurn(entry)));
    const id = identityOf(entry.person);
    if (!outcome.get(id)?.had) outcome.set(id, { row, had });
  }
  return outcome;
}

type Outcome = ReturnType<typeof outcomeOf>;

/** How many lists ago someone last had a turn or a place. */
function listsWithout(outcomes: Outcome[], id: string): number {
  const last = outcomes.findIndex((outcome) => outcome.get(id)?.had);
  return last === -1 ? outcomes.length : last;
}

/** Since which list someone has waited, and their row on it. Less comes first. */
function placeInLine(outcomes: Outcome[], id: string): number[] {
  const without = listsWithout(outcomes, id);
  const since = without < outcomes.length ? without : outcomes.findLastIndex((one) => one.has(id));
  return [-without, -since, outcomes[since]?.get(id)?.row ?? 0];
}

/** From 0 for someone who was always first to 1 for someone who was always last. */
function usualPlace(outcomes: Outcome[], id: string): number {
  const places = outcomes.flatMap((outcome) => {
    const row = outcome.get(id)?.row;
    return row === undefined ? [] : row / Math.max(1, outcome.size - 1);
  });
  return places.length > 0 ? places.reduce((sum, place) => sum + place) / places.length : MIDDLE;
}

/** Puts first whoever has gone longest without a turn or a place. `past` is newest first. */
function fairly(entries: Entry[], past: Occurrence[]): Entry[] {
  const outcomes = past.map(outcomeOf);
  // The order of a list on which everyone had a turn says nothing of who is owed one.
  const scarce = outcomes.filter((outcome) => [...outcome.values()].some(({ had }) => !had));
  const goLast = letDown(past[0]);
  const scored = entries.map((entry) => {
    const id = identityOf(entry.person);
    const rank = [
      Number(goLast.has(id)),
      -listsWithout(outcomes, id),
      ...placeInLine(scarce, id),
      -usualPlace(outcomes.slice(0, RECENT), id),
    ];
    return { entry, rank };
  });
  const compare = (a: number[], b: number[]) =>
    a.map((value, at) => value - (b[at] ?? 0)).find((gap) => gap !== 0) ?? 0;
  return scored.sort((a, b) => compare(a.rank, b.rank)).map(({ entry }) => entry);
}

/** Orders everyone who joined by `at`; later arrivals stay behind. Places are then granted anew. */
export function draw(list: List, at: number, past: Occurrence[], random: () => number): List {
  const unseated = list.entries.map((entry) => ({ ...entry, seats: 0 }));
  const rest = unseated.filter((entry) => !hadTurn(entry));
  const entries = [
    ...unseated.filter(hadTurn),
    ...fairly(
      byLot(
        rest.filter((entry) => entry.joinedAt <= at),
        random,
      ),
      past,
    ),
    ...rest.filter((entry) => entry.joinedAt > at),
  ];
  return { ...list, entries };
}

/** Mixes those who are still to have a turn. Nobody gains or loses a place by it. */
export function shuffle(list: List, random: () => number): List {
  const mixed = (entry: Entry) => entry.status === 'in' || entry.status === 'skip';
  const mix = (entries: Entry[]) => [
    ...entries.filter((entry) => !mixed(entry)),
    ...byLot(entries.filter(mixed), random),
  ];
  const placed = list.entries.filter(({ seats }) => seats > 0);
  const waiting = list.entries.filter(({ seats }) => seats === 0);
  return { ...list, entries: [...mix(placed), ...mix(waiting)] };
}

/** Puts a drawn list in the order that its rules ask for. Those who had their turn stay first. */
export function ranked(list: List, occurrence: Occurrence): List {
  const ranks = RULES.flatMap(({ places }) => places?.drawRank?.(occurrence) ?? []);
  const rest = ranks.reduce(
    (entries, rank) => entries.toSorted((a, b) => rank(a) - rank(b)),
    list.entries.filter((entry) => !hadTurn(entry)),
  );
  return { ...list, entries: [...list.entries.filter(hadTurn), ...rest] };
}
