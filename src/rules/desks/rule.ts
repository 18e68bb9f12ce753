/** `desks`: several turns run at once, and their lengths tell the others when to expect theirs. */
import { z } from 'zod';
import type { EventSettings } from '../../config/keys/index.js';
import { withEach } from '../../list/rows.js';
import type { Entry } from '../../list/types.js';
import { MINUTE } from '../../time.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

/** Fewer turns than this say too little of those to come. */
const LEAST_MEASURED = 3;

const turnTook = ruleData('desks', z.number(), 'names nobody');

function timed(entry: Entry, now: number): Entry {
  const { since, doneAt = now } = entry.turn ?? {};
  if (since === undefined) return entry;
  // A 👌 that is found after a while is dated, but can be older than the call.
  const took = Math.min(doneAt, now) - since;
  return turnTook.set(entry, entry.status === 'done' && took > 0 ? took : undefined);
}

/** The median, so that one turn that nobody ended in time does not move everyone. */
function measuredTurn(settings: EventSettings, rows: Entry[][]): number | undefined {
  const lengths = rows
    .flatMap(([entry]) => (entry?.status === 'done' ? (turnTook.of(entry) ?? []) : []))
    .sort((a, b) => a - b);
  if (settings.desks === undefined || lengths.length < LEAST_MEASURED) return undefined;
  return Math.max(MINUTE, lengths[Math.floor(lengths.length / 2)] ?? 0);
}

export const desks: Rule = {
  data: { row: turnTook },
  afterSeating: ({ list, settings, cancelled }, { now }) =>
    settings.desks && !cancelled ? withEach(list, (entry) => timed(entry, now)) : list,
  places: { turnsAtOnce: (settings) => settings.desks, turnLength: measuredTurn },
  report: {
    status: ({ settings }) =>
      settings.desks && settings.kind === 'queue' ? { desks: settings.desks } : {},
    describe: (fields) => (fields.desks ? [`${Number(fields.desks)} at a time`] : []),
  },
};
