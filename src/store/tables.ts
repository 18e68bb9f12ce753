/** Loading the state, and saving the difference between two states. */
import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import type { z } from 'zod';
import { loadBills, loadCredits, saveBill } from './bill-tables.js';
import { addEntries } from './journal-table.js';
import { loadOccurrences, saveOccurrence } from './occurrence-tables.js';
import { Account, Pace } from './records/account.js';
import { recordIn, type Row } from './records/check.js';
import { ConfigRecord } from './records/config.js';
import { GroupRecord } from './records/group.js';
import type { NewEntry } from './records/journal.js';
import { Outgoing } from './records/outgoing.js';
import type { State } from './state.js';

const NEW_ACCOUNT: Account = { serial: 0, problems: [] };

/** These change all day, and are found out again if they are lost. They are no reason for a new copy. */
const PASSING = ['aliveAt', 'copied', 'readUpTo', 'knownUpTo'];

const byId = <T extends { id: string }>(all: T[]) =>
  Object.fromEntries(all.map((one) => [one.id, one]));

export function loadState(db: Knex): Promise<State> {
  return db.transaction(async (trx) => {
    async function records<T>(table: string, schema: z.ZodType<T>, only = {}) {
      const rows = await trx(table).where(only).orderBy('rowid').select<Row[]>('id', 'data');
      return Object.fromEntries(rows.map((row) => [row.id, recordIn(table, schema, row)]));
    }
    const open = trx('occurrences').where('archived', false).orderBy('rowid');
    return {
      account: (await records('account', Account)).account ?? NEW_ACCOUNT,
      groups: await records('groups', GroupRecord),
      configs: await records('configs', ConfigRecord),
      occurrences: byId(await loadOccurrences(trx, open)),
      bills: byId(await loadBills(trx, { archived: false })),
      credits: byId(await loadCredits(trx)),
      outbox: await records('messages', Outgoing, { pending: true }),
      pace: await records('pace', Pace),
    };
  });
}

/** It grows with each change that is worth a copy. */
export const revisionOf = async (db: Knex): Promise<number> =>
  (await db('latest').pluck<number[]>('revision'))[0] ?? 0;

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
 * Writes the records that differ and the journal's entries, in one transaction, as `revision`. Gives
 * `after` without what is finished and without new messages whose reason has been used before, and
 * whether it is worth a copy.
 */
export function saveState(
  db: Knex,
  before: State,
  after: State,
  entries: NewEntry[],
  revision: number,
) {
  return db.transaction(async (trx) => {
    const news = new Set<string>();
    const put = (table: string, row: object) =>
      trx(table)
        .insert({ ...row, revision })
        .onConflict('id')
        .merge();
    const tables = (state: State): Record<string, Record<string, object>> => {
      const { account, groups, configs, pace } = state;
      return { account: { account }, groups, configs, pace };
    };
    for (const [table, records] of Object.entries(tables(after))) {
      const old = tables(before)[table] ?? {};
      for (const [id, record] of changed(old, records)) {
        await put(table, { id, data: JSON.stringify(record) });
        const [was, is] = [old[id], record].map((one) => without({ ...one }, PASSING));
        if (table !== 'pace' && !isDeepStrictEqual(was, is)) news.add(table);
      }
    }
    const archived: string[] = [];
    for (const [id, occurrence] of changed(before.occurrences, after.occurrences)) {
      if (await saveOccurrence(trx, before.occurrences[id], occurrence, revision))
        news.add('occurrences');
      if (occurrence.archived) archived.push(id);
    }
    const settled: string[] = [];
    for (const [id, bill] of changed(before.bills, after.bills)) {
      await saveBill(trx, bill, revision);
      news.add('bills');
      if (bill.archived) settled.push(id);
    }
    for (const [, credit] of changed(before.credits, after.credits)) {
      await saveBill(trx, credit, revision);
      news.add('bills');
    }
    const finished: string[] = [];
    for (const [id, message] of changed(before.outbox, after.outbox)) {
      const used =
        !before.outbox[id] && (await trx('messages').where({ id }).pluck('id')).length > 0;
      if (!used) await put('messages', messageRow(message)).then(() => news.add('messages'));
      if (used || message.outcome !== undefined) finished.push(id);
    }
    if (entries.length > 0)
      await addEntries(trx, entries, revision).then(() => news.add('journal'));
    if (news.size > 0) await trx('latest').update({ revision });
    const state: State = {
      ...after,
      occurrences: without(after.occurrences, archived),
      bills: without(after.bills, settled),
      outbox: without(after.outbox, finished),
    };
    return { state, isNews: news.size > 0 };
  });
}
