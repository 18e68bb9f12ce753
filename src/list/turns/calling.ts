/** Whose turn it is in a queue, and when the others can expect theirs. */
import type { EventSettings } from '../../config/types.js';
import { RULES } from '../../rules/index.js';
import { upNext, withEach, withTurn } from '../rows.js';
import type { Entry, Occurrence } from '../types.js';

/** How many turns run at once, if a rule says. */
export const turnsAtOnce = (settings: EventSettings): number | undefined =>
  RULES.map(({ places }) => places?.turnsAtOnce?.(settings)).find(Boolean);

/** Those whose turn it is, or will be at the start. */
export const atTurn = (entries: Entry[], settings: EventSettings): Entry[] =>
  upNext(entries).slice(0, turnsAtOnce(settings) ?? 1);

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

  const busy = before.list.entries.filter((one) => one.turn?.since !== undefined).length;
  const wasFree =
    before.started && Math.max(busy, before.turn ? 1 : 0) < (turnsAtOnce(settings) ?? 1);
  // Someone who has only just joined a queue that could take them at once is looking at it.
  const isLooking = ({ ticket }: Entry) =>
    wasFree && before.list.entries.find((old) => old.ticket === ticket)?.knows === undefined;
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
    settings.slot ?? RULES.map(({ places }) => places?.turnLength?.(occurrence)).find(Boolean);
  if (length === undefined) return new Map();
  const latest = Math.max(starts, turn?.since ?? 0, ...list.entries.map((e) => e.turn?.since ?? 0));
  const times = new Map(
    atTurn(rows, settings).map((entry) => [entry, Math.max(starts, entry.turn?.since ?? latest)]),
  );
  const freeAt = [...times.values()].map((since) => Math.max(since + length, latest));
  for (const entry of upNext(rows).slice(times.size)) {
    const time = Math.min(...freeAt);
    times.set(entry, time);
    freeAt[freeAt.indexOf(time)] = time + length;
  }
  return times;
}
