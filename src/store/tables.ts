/** Loading the state, and saving the difference between two states. */
import type { Knex } from 'knex';
import { loadBills, saveBill } from './bill-tables.js';
import type { Account, OccurrenceRecord, Outgoing, State } from './state.js';

export interface Row {
  id: string;
  data: string;
}

const NEW_ACCOUNT: Account = { serial: 0, problems: [] };

async function records<T>(query: Knex.QueryBuilder): Promise<Record<string, T>> {
  const rows = (await query.select('id', 'data').orderBy('rowid')) as Row[];
  return Object.fromEntries(rows.map(({ id, data }) => [id, JSON.parse(data) as T]));
}

export function loadState(db: Knex): Promise<State> {
  return db.transaction(async (trx) => ({
    account: (await records<Account>(trx('account'))).account ?? NEW_ACCOUNT,
    groups: await records(trx('groups')),
    configs: await records(trx('configs')),
    occurrences: await records(trx('occurrences').where('archived', false)),
    bills: Object.fromEntries(
      (await loadBills(trx, { archived: false })).map((one) => [one.id, one]),
    ),
    outbox: await records(trx('messages').where('pending', true)),
    pace: await records(trx('pace')),
  }));
}

export const occurrenceRow = (occurrence: OccurrenceRecord) => ({
  id: occurrence.id,
  group_id: occurrence.groupId,
  name: occurrence.settings.name,
  event_key: occurrence.eventKey ?? null,
  starts: occurrence.starts,
  archived: occurrence.archived === true,
  data: JSON.stringify(occurrence),
});

function messageRow(message: Outgoing) {
  const sent = typeof message.outcome === 'object' ? message.outcome : undefined;
  return {
    id: message.reason,
    random_id: message.randomId,
    pending: message.outcome === undefined,
    occurrence_id: message.occurrenceId ?? null,
    chat_id: sent?.chatId ?? null,
    message_id: sent?.messageId ?? null,
    data: message.outcome === undefined ? JSON.stringify(message) : null,
  };
}

function changed<T>(before: Record<string, T>, after: Record<string, T>): [string, T][] {
  if (before === after) return [];
  return Object.entries(after).filter(([id, record]) => before[id] !== record);
}

function without<T>(all: Record<string, T>, ids: string[]): Record<string, T> {
  if (ids.length === 0) return all;
  return Object.fromEntries(Object.entries(all).filter(([id]) => !ids.includes(id)));
}

/**
 * Writes the records that differ, in one transaction. Returns `after` without what is finished,
 * and without new messages whose reason has been used before.
 */
export function saveState(db: Knex, before: State, after: State): Promise<State> {
  return db.transaction(async (trx) => {
    const put = (table: string, row: object) => trx(table).insert(row).onConflict('id').merge();
    if (before.account !== after.account) {
      await put('account', { id: 'account', data: JSON.stringify(after.account) });
    }
    for (const table of ['groups', 'configs', 'pace'] as const) {
      for (const [id, record] of changed<object>(before[table], after[table])) {
        await put(table, { id, data: JSON.stringify(record) });
      }
    }
    const archived: string[] = [];
    for (const [id, occurrence] of changed(before.occurrences, after.occurrences)) {
      await put('occurrences', occurrenceRow(occurrence));
      if (occurrence.archived) archived.push(id);
    }
    const settled: string[] = [];
    for (const [id, bill] of changed(before.bills, after.bills)) {
      await saveBill(trx, bill);
      if (bill.archived) settled.push(id);
    }
    const finished: string[] = [];
    for (const [id, message] of changed(before.outbox, after.outbox)) {
      const used =
        !before.outbox[id] && (await trx('messages').where({ id }).pluck('id')).length > 0;
      if (!used) await put('messages', messageRow(message));
      if (used || message.outcome !== undefined) finished.push(id);
    }
    return {
      ...after,
      occurrences: without(after.occurrences, archived),
      bills: without(after.bills, settled),
      outbox: without(after.outbox, finished),
    };
  });
}
