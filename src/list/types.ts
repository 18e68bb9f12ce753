/** These shapes are stored as JSON, so they are part of the database format. */
import { z } from 'zod';
import type { Person } from '../chat/person.js';
import { EventSettings, MEANINGS } from '../config/types.js';
import { Timing } from '../schedule/types.js';
import { ChangedPlan } from './date-change.js';

export const StoredPerson = z.object({
  id: z.string(),
  name: z.string(),
  username: z.string().optional(),
  chosenName: z.string().optional(),
  accessHash: z.string().optional(),
}) satisfies z.ZodType<Person>;

export const Status = z.enum(['in', 'skip', 'done', 'absent']);
export type Status = z.infer<typeof Status>;

/** What the rules store, each under its name. See `rules/data.ts`. */
export const ByRule = z.record(z.string(), z.unknown());

/** A row's part in the turns of a queue. */
const Turn = z.object({
  called: z.boolean().optional(),
  /** Since when it has been their turn. */
  since: z.number().optional(),
  /** When they ended it themselves, which they can undo for a short time. */
  doneAt: z.number().optional(),
  /** How many earlier turns the row stands for, if several. */
  count: z.number().optional(),
});

/** What a person last saw or was told of their party's places, and of the role or time that those are in. */
const Known = z.object({
  places: z.enum(['in', 'guest-waits', 'waits']).optional(),
  part: z.string().optional(),
});
export type Known = z.infer<typeof Known>;

export const Entry = z.object({
  person: StoredPerson,
  status: Status,
  turn: Turn.optional(),
  guests: z.number(),
  /** The newest guest's ticket. One who came with the `guest` reaction also goes with it. */
  lastGuest: z.object({ ticket: z.number(), byReaction: z.boolean() }).optional(),
  /** What they last tried in vain: more guests than the list takes, or leaving once it is too late. */
  refused: z.enum(['guest', 'leaving']).optional(),
  /** Places granted to the party: 0 waits, fewer than the party means that a guest waits. */
  seats: z.number(),
  /** Known before the start to be absent. The row stays where it is, but its seats do not count. */
  freed: z.boolean().optional(),
  /** The role or time that the places are in. See `seating/parts.ts`. */
  part: z.string().optional(),
  /** The role that they asked for. With a place in another, they keep that until this has room. */
  wants: z.string().optional(),
  wantsTicket: z.number().optional(),
  joinedAt: z.number(),
  /** Tickets grow with each arrival, and tell who has waited longer: a party or a guest. */
  ticket: z.number(),
  /** The group where the person last acted, which is where their notices go. */
  via: z.string().optional(),
  /** Off the list since then, with the place held for a return. */
  leftAt: z.number().optional(),
  /** Here with no reaction to show for it: put by an organizer, or by a typed `+`. */
  added: z.boolean().optional(),
  /** The notice whose reaction signed the person up. */
  signedOn: z.string().optional(),
  knows: Known.optional(),
  /** Put where they are by an organizer or a rule, and so kept waiting by no gate. */
  admitted: z.boolean().optional(),
  /** Put here by a rule, and has not answered since. `told`: they know what a place commits them to. */
  unasked: z.enum(['untold', 'told']).optional(),
  rules: ByRule.optional(),
});
export type Entry = z.infer<typeof Entry>;

/** What one person did. It has no `meaning` if they took their reaction away. */
export const Act = z.object({
  person: StoredPerson,
  meaning: z.enum(MEANINGS).optional(),
  date: z.number(),
  /** Telegram kept the date of an earlier emoji, so the change itself is newer than `date`. */
  undated: z.boolean().optional(),
  /** The reaction is not new: it speaks again because another was taken away. */
  uncovered: z.boolean().optional(),
  /** What the person's reaction on the same message meant before. */
  was: z.enum(MEANINGS).optional(),
  /** The role that was asked for after the close. */
  wants: z.string().optional(),
  via: z.string().optional(),
  /** Done on this notice, or by a typed message, rather than on a post. */
  notice: z.string().optional(),
  typed: z.boolean().optional(),
});
export type Act = z.infer<typeof Act>;

/** Someone who answered but holds no place.  */
export const Aside = Act.extend({
  as: z.enum(['maybe', 'no', 'after-close', 'if']),
  /** With `if`: how many people there must be, this one included. */
  needs: z.number().optional(),
});
export type Aside = z.infer<typeof Aside>;

export const List = z.object({
  /** Those with a place first. */
  entries: z.array(Entry),
  aside: z.array(Aside),
  tickets: z.number(),
  rules: ByRule.optional(),
});
export type List = z.infer<typeof List>;

/** One person's reactions on one message, as last read. */
export const Mark = z.object({
  emoji: z.array(z.string()),
  date: z.number(),
  /** What the reaction means. It is kept when the person switches to an emoji with no meaning. */
  meaning: z.enum(MEANINGS).optional(),
  /** The person has since acted on another message. If this is gone at the next reading, they moved. */
  outrun: z.boolean().optional(),
});
export type Mark = z.infer<typeof Mark>;

export const Marks = z.record(z.string(), Mark);
export type Marks = z.infer<typeof Marks>;

export const PollDate = z.object({
  starts: z.number(),
  /** In milliseconds, for a range of times or a whole day. */
  lasts: z.number().optional(),
  wholeDay: z.boolean().optional(),
  emoji: z.string(),
  list: List,
});
export type PollDate = z.infer<typeof PollDate>;

export const Poll = z.object({
  /** One message per date, rather than one emoji per date. */
  spread: z.boolean(),
  dates: z.array(PollDate),
  /** The poll shows the place and the description of its settings. */
  described: z.boolean().optional(),
  picked: z.number().optional(),
  /** That of `until`, kept while an organizer has closed the poll before it. */
  deadline: z.number().optional(),
});
export type Poll = z.infer<typeof Poll>;

/** Who had which place before the latest changes of a date. See `replanning.ts`. */
export const EarlierPlaces = z.object({
  /** Oldest first. */
  versions: z.array(
    z.object({
      room: z.string(),
      rows: z.array(Entry.pick({ ticket: true, seats: true, part: true, freed: true })),
    }),
  ),
  /** The last ticket, and who stood where, right after the latest change. */
  tickets: z.number(),
  standing: z.string(),
});
export type EarlierPlaces = z.infer<typeof EarlierPlaces>;

export const Occurrence = Timing.extend({
  settings: EventSettings,
  list: List,
  poll: Poll.optional(),
  /** Picked from a poll as a day with no time. It starts at midnight, unless it was given a time since. */
  wholeDay: z.boolean().optional(),
  started: z.boolean(),
  ended: z.boolean(),
  closed: z.boolean(),
  /** An organizer's `close` or `reopen`, which outranks `closes`. */
  signUp: z.object({ open: z.boolean(), at: z.number() }).optional(),
  /** The time of the draw has passed, whatever the order was then. */
  drawn: z.boolean(),
  byLot: z.boolean().optional(),
  cancelled: z
    .object({ by: z.enum(['config', 'organizer', 'deletion']), reason: z.string().optional() })
    .optional(),
  /** Whose turn it is, once the event has started. Of several at once, the first. */
  turn: z.object({ personId: z.string(), since: z.number() }).optional(),
  /** When the latest slot began that can no longer be booked. */
  lastPassed: z.number().optional(),
  /** Reminders, and the notice of the start, that were due up to this time are dealt with. */
  remindedUpTo: z.number(),
  /** Some people are listed with no reaction that they could take away. */
  carried: z.boolean().optional(),
  /** By `/q change`. The settings and times of the occurrence have the change in them. */
  changed: ChangedPlan.optional(),
  earlierPlaces: EarlierPlaces.optional(),
});
export type Occurrence = z.infer<typeof Occurrence>;

const RuleNotice = z.templateLiteral(['rule:', z.string()]);
export type RuleNotice = z.infer<typeof RuleNotice>;

export const Notice = z.union([
  z.object({
    kind: z.enum([
      'placed',
      'guest-placed',
      'displaced',
      'guest-displaced',
      'turn',
      'enough',
      'rebooked',
      'own-reminder',
      'listed',
    ]),
    personId: z.string(),
    expires: z.number(),
  }),
  z.object({
    kind: z.enum(['start', 'reminder', 'unanswered', 'moved', 'relocated', 'cancelled', 'resumed']),
    expires: z.number(),
  }),
  z.object({
    kind: RuleNotice,
    expires: z.number(),
    /** The rule writes messages of its own for it, each to some of the list's people. */
    apart: z.literal(true).optional(),
  }),
]);
export type Notice = z.infer<typeof Notice>;

/** The time at which a list is brought up to date, and what is known then. */
export interface Occasion {
  now: number;
  /** Reactions are known up to this time, so whatever was due by then can happen. */
  checkedAt: number;
  /** The earliest that what is being applied can have happened: after downtime, long ago. */
  since: number;
  /** Earlier occurrences of the event, newest first, for a fair draw. */
  past: Occurrence[];
  random: () => number;
  /** When its first post went out. */
  postedAt?: number | undefined;
  /** The tickets of those whose message from a rule has not gone out yet. */
  untold?: number[];
}
