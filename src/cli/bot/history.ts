/** Reading the stored lists for `stats` and `export`. */
import { existsSync } from 'node:fs';
import { configOf, names } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import type { Selection } from '../../history/select.js';
import type { JournalFilter } from '../../store/journal-table.js';
import type { GroupRecord, State } from '../../store/state.js';
import { openStore } from '../../store/store.js';
import { databasePath } from '../home/paths.js';

export interface HistoryOptions extends Selection {
  group?: string | undefined;
}

/** Removed groups can be named too, since their history is kept. */
function groupCalled(state: State, typed: string): GroupRecord {
  const all = Object.values(state.groups);
  const matches = all.filter(
    ({ id, chat }) => id === typed || names(typed, chat) || names(`@${typed}`, chat),
  );
  const [group] = matches;
  if (group && matches.every(({ chat }) => chat.id === group.chat.id)) return group;
  const choices = (group ? matches : all).map(({ chat }) => `${chat.title} (${chat.id})`);
  const cause = group ? 'Several groups are' : 'No group is';
  const fix =
    all.length > 0 ? `Give one of these ids: ${choices.join(', ')}` : 'None is chosen yet.';
  throw new OwnerError(`${cause} called "${typed}". ${fix}`, 2);
}

export const noDatabase = () =>
  `there is no database at ${databasePath()} yet. If queuebot runs in another folder, set QUEUEBOT_HOME.`;

/** Reads only, so it works beside a running queuebot. */
export async function readHistory(group: string | undefined, entries?: JournalFilter) {
  if (!existsSync(databasePath())) process.stderr.write(`queuebot: ${noDatabase()}\n`);
  const store = await openStore(databasePath(), { readOnly: true });
  try {
    const state = await store.load();
    const only = group === undefined ? undefined : groupCalled(state, group);
    const groups = only ? [only] : Object.values(state.groups);
    const events = groups
      .flatMap(({ id }) => configOf(state, id)?.events ?? [])
      .map(({ settings }) => settings.name);
    const bills = (await store.bills()).filter(({ groupId }) => groupId === (only?.id ?? groupId));
    const journal = entries ? await store.journal(entries) : [];
    const lists = await store.occurrences({ groupId: only?.id });
    return { state, groups, events, bills, journal, lists };
  } finally {
    await store.close();
  }
}
