import { z } from 'zod';
import { StoredConfig } from '../../config/stored.js';
import { DateChange, Plan } from '../../list/date-change.js';
import { Occurrence } from '../../list/types.js';
import { Cursor } from '../../schedule/types.js';

export const AcceptedConfig = z.object({
  understood: StoredConfig,
  source: z.object({
    text: z.string(),
    /** It fixes the year of each date that has none. */
    firstSeen: z.record(z.string(), z.number()).optional(),
    /** The version of the pin that the text stands for. */
    version: z.string().optional(),
  }),
  chatId: z.string(),
  messageId: z.number(),
  topicId: z.number().optional(),
  /** When its message was sent, and when this version was accepted. */
  date: z.number(),
  acceptedAt: z.number(),
  /** The `key` of each event, and since when the config has had it. */
  readAt: z.record(z.string(), z.number()),
  cursors: z.record(z.string(), Cursor),
  /** Forum topics that the config names by title. */
  topics: z.record(z.string(), z.number()),
  /** Hashes of the warnings given, so that none is given twice. */
  warned: z.array(z.string()),
  unpinned: z.boolean().optional(),
});
export type AcceptedConfig = z.infer<typeof AcceptedConfig>;

/**
 * A date of the config that a command changed or called off. It outlasts the date's list, or a
 * date that was brought forward would be posted again at its usual time.
 */
export const DateException = z.object({
  eventKey: z.string(),
  planned: Plan,
  change: DateChange.optional(),
  /** Called off before it was posted, so it gets no post. */
  cancelled: Occurrence.shape.cancelled,
  /** When it was last changed. */
  at: z.number(),
});
export type DateException = z.infer<typeof DateException>;

export const Seen = z.object({
  version: z.string(),
  /**
   * `foreign`: not by an admin. `old`: older than the accepted config, and not edited since.
   * `unusable`: it has no tag or cannot be read, and that was said.
   */
  verdict: z.enum(['good', 'broken', 'foreign', 'old', 'unusable']),
  /** A hash of the reactions that the group allowed at the time. */
  rules: z.string().optional(),
});
export type Seen = z.infer<typeof Seen>;

export const ConfigRecord = z.object({
  groupId: z.string(),
  accepted: AcceptedConfig.optional(),
  /** What became of the version last seen of each recent config message, by `chatId:messageId`. */
  seen: z.record(z.string(), Seen),
  changedDates: z.array(DateException).optional(),
  /** For each date that an edit has moved or renamed, what calendars still know it by. */
  calendarKeys: z.record(z.string(), z.string()).optional(),
});
export type ConfigRecord = z.infer<typeof ConfigRecord>;
