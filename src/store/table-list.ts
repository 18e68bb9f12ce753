/** Every table that holds records, for the code that copies or checks them all. */
import type { z } from 'zod';
import { StoredBill } from './bill-tables.js';
import { Account, Pace } from './records/account.js';
import { ConfigRecord } from './records/config.js';
import { GroupRecord } from './records/group.js';
import { JournalEntry } from './records/journal.js';
import { OccurrenceRecord, Post } from './records/occurrence.js';
import { Outgoing } from './records/outgoing.js';

interface Table {
  /** That of its `data` column, if it has one. */
  schema?: z.ZodType;
  /** The columns that name a row, if that is not `id`. */
  key?: string[];
  /** Its rows never change. */
  appendOnly?: boolean;
  notCopied?: boolean;
}

export const TABLES: Record<string, Table> = {
  account: { schema: Account },
  groups: { schema: GroupRecord },
  configs: { schema: ConfigRecord },
  pace: { schema: Pace },
  occurrences: { schema: OccurrenceRecord },
  // A restored post is written anew.
  post_versions: { schema: Post.shape.versions, notCopied: true },
  messages: { schema: Outgoing },
  bills: { schema: StoredBill },
  bookings: { key: ['bill_id', 'number'], appendOnly: true },
  journal: { schema: JournalEntry },
};
