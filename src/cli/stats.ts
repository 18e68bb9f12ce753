/** `queuebot stats`, and the reading of the history that `export` shares with it. */
import { existsSync } from 'node:fs';
import { configOf, names } from '../engine/engine.js';
import { OwnerError } from '../errors.js';
import { personFields } from '../history/export.js';
import { select, type Selection } from '../history/select.js';
import { isCounted, statsOf, type PersonStats } from '../history/stats.js';
import { labelOf } from '../render/rows.js';
import type { GroupRecord, State } from '../store/state.js';
import { openStore } from '../store/store.js';
import { systemClock } from '../time.js';
import { databasePath } from './home.js';
import { print } from './print.js';

export interface HistoryOptions extends Selection {
  group?: string | undefined;
}

/** Groups that were let go count too: their history stays. */
function groupCalled(state: State, typed: string): GroupRecord {
  const all = Object.values(state.groups);
  const matches = all.filter(
    ({ id, chat }) => id === typed || names(typed, chat) || names(`@${typed}`, chat),
  );
  const [group] = matches;
  if (group && matches.every(({ chat }) => chat.id === group.chat.id)) return group;
  const choices = (group ? matches : all).map(({ chat }) => `${chat.title} (${chat.id})`);
  const cause = group ? 'Several groups are' : 'No group is';
  const mend =
    all.length > 0 ? `Give one of these ids: ${choices.join(', ')}` : 'None is chosen yet.';
  throw new OwnerError(`${cause} called "${typed}". ${mend}`, 2);
}

/** Reads only, so it works beside a running queuebot. */
export async function readHistory(group: string | undefined) {
  if (!existsSync(databasePath())) {
    process.stderr.write(
      `queuebot: there is no database at ${databasePath()} yet. If queuebot runs in another folder, set QUEUEBOT_HOME.\n`,
    );
  }
  const store = await openStore(databasePath(), { readOnly: true });
  try {
    const state = await store.load();
    const only = group === undefined ? undefined : groupCalled(state, group);
    const groups = only ? [only] : Object.values(state.groups);
    const events = groups
      .flatMap(({ id }) => configOf(state, id)?.events ?? [])
      .map(({ settings }) => settings.name);
    return { state, groups, events, lists: await store.occurrences({ groupId: only?.id }) };
  } finally {
    await store.close();
  }
}

const HEADS = ['Sign-ups', 'Attended', 'Absent', 'Average place'];

/** Names come last, since no padding lines up every script. */
function row({ person, signUps, attended, absent, averagePlace }: PersonStats): string {
  const figures = [signUps, attended, absent, averagePlace?.toFixed(1) ?? '-'];
  const cells = HEADS.map((head, index) => String(figures[index]).padStart(head.length));
  return [...cells, labelOf(person)].join('  ');
}

export async function stats(options: HistoryOptions & { json?: boolean }): Promise<number> {
  const { lists: all, events } = await readHistory(options.group);
  const lists = select(all, options, events).filter(isCounted);
  const people = statsOf(lists, systemClock.now());
  if (options.json) {
    const rows = people.map(({ person, averagePlace, ...counts }) => ({
      ...personFields(person),
      ...counts,
      averagePlace: averagePlace ?? null,
    }));
    process.stdout.write(`${JSON.stringify({ lists: lists.length, people: rows }, null, 2)}\n`);
  } else if (people.length === 0) {
    print('No sign-ups found.');
  } else {
    const total = `Lists: ${lists.length}. People: ${people.length}.`;
    print([...HEADS, 'Name'].join('  '), people.map(row).join('\n'), '', total);
  }
  return 0;
}
