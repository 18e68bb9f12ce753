/**
 * All that a running queuebot remembers. Each record is a row with a JSON column, and is checked
 * against its schema when it is loaded. To change a shape, add a migration.
 */
import type { Bill, Credit } from './bill.js';
import type { Account, Pace } from './records/account.js';
import type { ConfigRecord } from './records/config.js';
import type { GroupRecord } from './records/group.js';
import type { OccurrenceRecord } from './records/occurrence.js';
import type { Outgoing } from './records/outgoing.js';

export type * from './records/account.js';
export type * from './records/config.js';
export type * from './records/group.js';
export type * from './records/occurrence.js';
export type * from './records/outgoing.js';

export interface State {
  account: Account;
  groups: Record<string, GroupRecord>;
  configs: Record<string, ConfigRecord>;
  occurrences: Record<string, OccurrenceRecord>;
  bills: Record<string, Bill>;
  credits: Record<string, Credit>;
  outbox: Record<string, Outgoing>;
  pace: Record<string, Pace>;
}
