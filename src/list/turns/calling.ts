/** Whose turn it is in a queue, and when the others can expect theirs. */
import type { EventSettings } from '../../config/types.js';
import { RULES } from '../../rules/index.js';
import { upNext, withEach, withTurn } from '../rows.js';
import { byRow } from '../shared-rows.js';
import type { Entry, Occurrence } from '../types.js';

/** How many turns run at once, if a rule says. */
export const turnsAtOnce = (settings: EventSettings): number | undefined =>
  RULES.map(({ places }) => places?.turnsAtOnce?.(settings)).find(Boolean);

/** The rows whose turn it is, or will be at the start. */
export const rowsAtTurn = (entries: Entry[], settings: EventSettings): Entry[][] =>
  byRow(upNext(entries)).slice(0, turnsAtOnce(settings) ?? 1);

export const atTurn = (entries: Entry[], settings: EventSettings): Entry[] =>
  rowsAtTurn(entries, settings).flat();

export interface Called {
  occurrence: Occurrence;
  /** Those who must be told that it is their turn. */
  told: Entry[];
}

/** Calls whoever is next. `next` is `before` with time passed and places granted. */
export function callTurns(before: Occurrence, next: Occurrence, now: number): Called {
  const { settings, list } = next;
  const current = atTurn(list.entries, settings);
  const [first] = current;
  const since = before.started ? now : next.starts;
  const isSame = first?.person.id === before.turn?.personId;
  const turn = isSame ? before.turn : first && { personId: first.person.id, since };
  const uncalled = current.filter((one) => !one.turn?.called && one.leftAt === undefined);
  const called = withEach(list, (entry) =>
    withTurn(entry, {
      since: current.includes(entry) ? (entry.turn?.since ?? since) : undefined,
      ...(uncalled.includes(entry) && { called: true }),
    }),
  );

  const busy = byRow(before.list.entries.filter((one) => one.turn?.since !== undefined)).length;
  const wasFree =
    before.started && Math.max(busy, before.turn ? 1 : 0) < (turnsAtOnce(settings) ?? 1);
  // Someone who has only just joined a queue that could take them at once is looking at it.
  const isLooking = ({ ticket }: Entry) =>
    wasFree &&
    before.list.entries.find((old) => old.ticket === ticket)?.knows?.places === undefined;
  return {
    occurrence: {
      ...next,
      ...(!isSame && { turn }),
      list: called,
    },
    told: uncalled.filter((entry) => !isLooking(entry)),
  };
}

/** Only the beginnings of turns go into these, and never the clock, so a post needs no edits between. */
export function turnTimes(occurrence: Occurrence, rows: Entry[]): Map<Entry, number> {
  const { settings, starts, turn, list } = occurrence;
  const length =
    settings.slot ??
    RULES.map(({ places }) => places?.turnLength?.(settings, byRow(list.entries))).find(Boolean);
  if (length === undefined) return new Map();
  const latest = Math.max(starts, turn?.since ?? 0, ...list.entries.map((e) => e.turn?.since ?? 0));
  const times = new Map(
    rowsAtTurn(rows, settings).map((row) => [row, Math.max(starts, row[0]?.turn?.since ?? latest)]),
  );
  const freeAt = [...times.values()].map((since) => Math.max(since + length, latest));
  for (const row of byRow(upNext(rows)).slice(times.size)) {
    const time = Math.min(...freeAt);
    times.set(row, time);
    freeAt[freeAt.indexOf(time)] = time + length;
  }
  return new Map([...times].flatMap(([row, time]) => row.map((entry) => [entry, time] as const)));
}
