import { z } from 'zod';

export const NotedProblem = z.object({
  at: z.number(),
  /** The group's title at that time. */
  group: z.string().optional(),
  groupId: z.string().optional(),
  text: z.string(),
  /** Up to its first colon, this names the cause. */
  reason: z.string(),
  /** Only for causes that the rest of the state does not show. */
  fixed: z.boolean().optional(),
});
export type NotedProblem = z.infer<typeof NotedProblem>;

export const Account = z.object({
  ownerId: z.string().optional(),
  /** Names this database and its copies, among those of other homes of the account. */
  homeId: z.string().optional(),
  /** When the latest run began that found no newer copy. It orders databases that have parted. */
  run: z.number().optional(),
  /** The parts of a copy fit together only within one series. A new one has them all replaced. */
  series: z.string().optional(),
  /** What was put back while queuebot was stopped, until the next start has told the owner. */
  restored: z
    .union([z.literal('on purpose'), z.object({ flaw: z.string(), loss: z.string() })])
    .optional(),
  /** The run that last brought this home to another machine, and whether the latest run ended cleanly. */
  movedIn: z.number().optional(),
  stopped: z.boolean().optional(),
  /** The last upload to Saved Messages. */
  copied: z.object({ at: z.number(), revision: z.number() }).optional(),
  /** When the owner last went back to an older copy. Earlier commands are not carried out again. */
  commandsFrom: z.number().optional(),
  /** Another machine has taken this home over. */
  movedAway: z.boolean().optional(),
  /** Grows with each occurrence and message, to name them. */
  serial: z.number(),
  /** When queuebot was last running and connected. */
  aliveAt: z.number().optional(),
  /** Telegram restricted the account, and nothing is written until the owner says so. */
  halted: z.object({ code: z.string(), at: z.number() }).optional(),
  /** Whose reactions Telegram pushes, as the owner's setting last read. */
  reactionNotifications: z.enum(['nobody', 'contacts', 'everyone']).optional(),
  /** A push has announced a reaction, so this account gets such pushes. */
  reactionPushes: z.boolean().optional(),
  /** When problems have lately rung the owner's phone. */
  rangAt: z.array(z.number()).optional(),
  /** What has been failing for minutes, by task. The owner has been told of each. */
  failing: z
    .record(z.string(), z.object({ group: z.string().optional(), text: z.string() }))
    .optional(),
  /** The latest things that someone should fix, newest last. */
  problems: z.array(NotedProblem),
});
export type Account = z.infer<typeof Account>;

/** What pacing must remember across a restart, by chat or by method. */
export const Pace = z.object({
  key: z.string(),
  writes: z.array(z.number()),
  wait: z.object({ from: z.number(), until: z.number() }).optional(),
});
export type Pace = z.infer<typeof Pace>;
