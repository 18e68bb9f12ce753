import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';

export async function editRows(db, changes) {
  for (const [table, change] of Object.entries<(record) => unknown>(changes)) {
    for (const { id, data } of await db(table)) {
      const record = JSON.parse(data);
      change(record);
      await db(table)
        .where({ id })
        .update({ data: JSON.stringify(record) });
    }
  }
}

/** The state of a released database, whose records were changed so before the upgrade. */
export async function upgraded(format, changes = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
  const path = join(folder, 'queuebot.sqlite');
  copyFileSync(new URL(`../fixtures/formats/${format}.sqlite`, import.meta.url), path);
  const db = connect(path);
  await editRows(db, changes).finally(() => db.destroy());
  const store = await openStore(path);
  const state = await store.load().finally(() => store.close());
  rmSync(folder, { recursive: true });
  return state;
}
