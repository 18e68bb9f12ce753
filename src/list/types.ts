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

/** Freed places that are set aside for someone. Their time runs only once their message is sent. */
export const Offer = z.object({
  seats: z.number(),
  toldAt: z.number().optional(),
  until: z.number().optional(),
  /** The time has run out, and nobody else could take the places. */
  overdue: z.boolean().optional(),
});
export type Offer = z.infer<typeof Offer>;

export const Entry = z.object({
  person: StoredPerson,
  status: Status,
  /** The status is an organizer's decision, not a reaction. */
  ruled: z.boolean().optional(),
  /** When the person ended their own turn, which they can undo for a short time. */
  doneAt: z.number().optional(),
  /** How many earlier turns the row stands for, if several. */
  turns: z.number().optional(),
  guests: z.number(),
  /** They last asked for more guests than the list takes. */
  guestRefused: z.boolean().optional(),
  /** They last tried to take themselves or a guest off, when only an organizer could. */
  leavingRefused: z.boolean().optional(),
  /** With `late`: they were told of a change, and until then can decline it without being late. */
  excusedUntil: z.number().optional(),
  /** The guest came with the `guest` reaction, and goes with it. */
  guestByReaction: z.boolean().optional(),
  /** Places granted to the party: 0 waits, fewer than the party means that a guest waits. */
  seats: z.number(),
  /** Known before the start to be absent. The row stays where it is, but its seats do not count. */
  freed: z.boolean().optional(),
  /** The role or time that the places are in. See `parts.ts`. */
  part: z.string().optional(),
  /** The role that they asked for. With a place in another, they keep that until this has room. */
  wants: z.string().optional(),
  wantsTicket: z.number().optional(),
  /** The part that the person last saw or was told of. */
  knowsPart: z.string().optional(),
  joinedAt: z.number(),
  /** Tickets grow with each arrival, and tell who has waited longer: a party or a guest. */
  ticket: z.number(),
  guestTicket: z.number().optional(),
  /** The group where the person last acted, which is where their notices go. */
  via: z.string().optional(),
  /** Off the list since then, with the place held for a return. */
  leftAt: z.number().optional(),
  /** Here with no reaction to show for it: put by an organizer, or by a typed `+`. */
  added: z.boolean().optional(),
  /** The notice whose reaction signed the person up. */
  signedOn: z.string().optional(),
  /** What the person last saw or was told of their party's places. */
  knows: z.enum(['in', 'guest-waits', 'waits']).optional(),
  called: z.boolean().optional(),
  /** With `desks`: since when the person has been at one, and then how long their turn took. */
  turnSince: z.number().optional(),
  turnTook: z.number().optional(),
  /** By `/q note`, and safe to show. */
  note: z.string().optional(),
  /** Put on the list by an organizer, and so not kept waiting for regulars. */
  admitted: z.boolean().optional(),
  /** The party still waits, and nobody else can have these places. */
  offer: Offer.optional(),
  /** An offer of theirs has gone unanswered. */
  letPass: z.boolean().optional(),
  /** The worst position that they have had among the waiting, counted from 1. */
  furthestBack: z.number().optional(),
});
export type Entry = z.infer<typeof Entry>;

/** What a list with `regulars` knows beyond its settings. */
const ForRegulars = z.object({
  postedAt: z.number(),
  /** The ids of those who meet a rule such as `3 of last 5`, once the history has been read. */
  cameOften: z.array(z.string()).optional(),
  /** Places are no longer kept. */
  over: z.boolean().optional(),
});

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
  /** The role that a latecomer asked for. */
  wants: z.string().optional(),
  via: z.string().optional(),
  /** Done on this notice, or by a typed message, rather than on a post. */
  notice: z.string().optional(),
  typed: z.boolean().optional(),
});
export type Act = z.infer<typeof Act>;

/** Someone who answered but holds no place. `late` reacted after sign-up closed. */
export const Aside = Act.extend({
  as: z.enum(['maybe', 'no', 'late', 'if']),
  /** With `if`: how many people there must be, this one included. */
  needs: z.number().optional(),
});
export type Aside = z.infer<typeof Aside>;

/** What became of the decision at the time `at`. `short`: too few, and the organizers know it. */
export const Verdict = z.object({
  at: z.number(),
  is: z.enum(['pending', 'on', 'short']),
});
export type Verdict = z.infer<typeof Verdict>;

/** Someone who gave up a place after the time that `late` sets. */
export const LateLeaver = z.object({
  person: StoredPerson,
  at: z.number(),
  /** The group where they signed up. */
  via: z.string().optional(),
  /** The places given up, those of guests included. */
  seats: z.number(),
});
export type LateLeaver = z.infer<typeof LateLeaver>;

export const List = z.object({
  /** Those with a place first. */
  entries: z.array(Entry),
  aside: z.array(Aside),
  tickets: z.number(),
  lateLeavers: z.array(LateLeaver).optional(),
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
  verdict: Verdict.optional(),
  /** Whose turn it is, once the event has started. With several desks, the first of them. */
  turn: z.object({ personId: z.string(), since: z.number() }).optional(),
  forRegulars: ForRegulars.optional(),
  /** When the first reading after the time that `late` sets was applied. */
  lateSince: z.number().optional(),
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

export const Notice = z.discriminatedUnion('kind', [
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
    ]),
    personId: z.string(),
    expires: z.number(),
  }),
  z.object({
    kind: z.enum([
      'offer',
      'on',
      'start',
      'reminder',
      'moved',
      'relocated',
      'dearer',
      'cancelled',
      'resumed',
    ]),
    expires: z.number(),
  }),
]);
export type Notice = z.infer<typeof Notice>;
