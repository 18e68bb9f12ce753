/** These shapes are stored as JSON, so they are part of the database format. */
import type { Person } from '../chat/person.js';
import type { EventSettings, Meaning } from '../config/types.js';
import type { Timing } from '../schedule/types.js';
import type { Changed } from './date-change.js';

export type Status = 'in' | 'skip' | 'done' | 'absent';

export interface Entry {
  person: Person;
  status: Status;
  /** The status is an organizer's decision, not a reaction. */
  ruled?: boolean | undefined;
  /** When the person ended their own turn, which they can undo for a short time. */
  doneAt?: number | undefined;
  guests: number;
  /** They last asked for more guests than the list takes. */
  guestRefused?: boolean | undefined;
  /** The guest came with the `guest` reaction, and goes with it. */
  guestByReaction?: boolean | undefined;
  /** Places granted to the party: 0 waits, fewer than the party means that a guest waits. */
  seats: number;
  /** Known before the start to be absent. The row stays where it is, but its seats do not count. */
  freed?: boolean | undefined;
  /** The role or time that the places are in. See `parts.ts`. */
  part?: string | undefined;
  /** The role that they asked for. With a place in another, they keep that until this has room. */
  wants?: string | undefined;
  wantsTicket?: number | undefined;
  /** The part that the person last saw or was told of. */
  knowsPart?: string | undefined;
  joinedAt: number;
  /** Tickets grow with each arrival, and tell who has waited longer: a party or a guest. */
  ticket: number;
  guestTicket?: number | undefined;
  /** The group where the person last acted, which is where their notices go. */
  via?: string | undefined;
  /** Off the list since then, with the place held for a return. */
  leftAt?: number | undefined;
  /** Here with no reaction to show for it: put by an organizer, or by a typed `+`. */
  added?: boolean | undefined;
  /** The notice whose reaction signed the person up. */
  signedOn?: string | undefined;
  /** What the person last saw or was told of their party's places. */
  knows?: 'in' | 'guest-waits' | 'waits' | undefined;
  called?: boolean | undefined;
  /** With `desks`: since when the person has been at one, and then how long their turn took. */
  turnSince?: number | undefined;
  turnTook?: number | undefined;
  /** By `/q note`, and safe to show. */
  note?: string | undefined;
  /** Put on the list by an organizer, and so not kept waiting for regulars. */
  admitted?: boolean | undefined;
  /** The party still waits, and nobody else can have these places. */
  offer?: Offer | undefined;
  /** An offer of theirs has gone unanswered. */
  letPass?: boolean | undefined;
  /** The worst position that they have had among the waiting, counted from 1. */
  furthestBack?: number | undefined;
}

/** Freed places that are set aside for someone. Their time runs only once their message is sent. */
export interface Offer {
  seats: number;
  toldAt?: number | undefined;
  until?: number | undefined;
  /** The time has run out, and nobody else could take the places. */
  overdue?: boolean | undefined;
}

/** What a list with `regulars` knows beyond its settings. */
interface ForRegulars {
  postedAt: number;
  /** The ids of those who meet a rule such as `3 of last 5`, once the history has been read. */
  cameOften?: string[] | undefined;
  /** Places are no longer kept. */
  over?: boolean | undefined;
}

/** Someone who answered but holds no place. `late` reacted after sign-up closed. */
export type Aside = Change & {
  as: 'maybe' | 'no' | 'late' | 'if';
  /** With `if`: how many people there must be, this one included. */
  needs?: number | undefined;
};

/** What became of the decision at the time `at`. `short`: too few, and the organizers know it. */
export interface Verdict {
  at: number;
  is: 'pending' | 'on' | 'short';
}

/** Someone who gave up a place after the time that `late` sets. */
export interface LateLeaver {
  person: Person;
  at: number;
  /** The places given up, those of guests included. */
  seats: number;
}

export interface List {
  /** Those with a place first. */
  entries: Entry[];
  aside: Aside[];
  tickets: number;
  lateLeavers?: LateLeaver[] | undefined;
}

/** One person's reactions on one message, as last read. */
export interface Mark {
  emoji: string[];
  date: number;
  /** What the reaction means. It is kept when the person switches to an emoji with no meaning. */
  role?: Meaning | undefined;
  /** The person has since acted on another message. If this is gone at the next reading, they moved. */
  outrun?: boolean | undefined;
}

export type Marks = Record<string, Mark>;

/** What one person did. `role` is their reaction's meaning, and undefined if they took it away. */
export interface Change {
  person: Person;
  role: Meaning | undefined;
  date: number;
  /** Telegram kept the date of an earlier emoji, so the change itself is newer than `date`. */
  undated?: boolean | undefined;
  /** The reaction is not new: it speaks again because another was taken away. */
  uncovered?: boolean | undefined;
  /** What the person's reaction on the same message meant before. */
  was?: Meaning | undefined;
  /** The role that a latecomer asked for. */
  wants?: string | undefined;
  via?: string | undefined;
  /** Done on this notice, or by a typed message, rather than on a post. */
  notice?: string | undefined;
  typed?: boolean | undefined;
}

export interface PollDate {
  starts: number;
  /** In milliseconds, for a range of times or a whole day. */
  lasts?: number | undefined;
  wholeDay?: boolean | undefined;
  emoji: string;
  list: List;
}

export interface Poll {
  /** One message per date, rather than one emoji per date. */
  spread: boolean;
  dates: PollDate[];
  /** The poll shows the place and the description of its settings. */
  described?: boolean | undefined;
  picked?: number | undefined;
}

export interface Occurrence extends Timing {
  settings: EventSettings;
  list: List;
  poll?: Poll | undefined;
  /** Picked from a poll as a day with no time. It starts at midnight, unless it was given a time since. */
  wholeDay?: boolean | undefined;
  started: boolean;
  ended: boolean;
  closed: boolean;
  /** An organizer's `close` or `reopen`, which outranks `closes`. */
  signUp?: { open: boolean; at: number } | undefined;
  /** The time of the draw has passed, whatever the order was then. */
  drawn: boolean;
  byLot?: boolean | undefined;
  cancelled?: { by: 'config' | 'organizer' | 'deletion'; reason?: string | undefined } | undefined;
  verdict?: Verdict | undefined;
  /** Whose turn it is, once the event has started. With several desks, the first of them. */
  turn?: { personId: string; since: number } | undefined;
  forRegulars?: ForRegulars | undefined;
  /** When the first reading after the time that `late` sets was applied. */
  lateSince?: number | undefined;
  /** When the latest slot began that can no longer be booked. */
  lastPassed?: number | undefined;
  /** Reminders, and the notice of the start, that were due up to this time are dealt with. */
  remindedUpTo: number;
  /** Some people are listed with no reaction that they could take away. */
  carried?: boolean | undefined;
  /** By `/q change`. The settings and times of the occurrence have the change in them. */
  changed?: Changed | undefined;
}

export type Notice = { expires: number } & (
  | { kind: 'placed' | 'guest-placed' | 'displaced' | 'guest-displaced'; personId: string }
  | { kind: 'turn' | 'enough'; personId: string }
  | { kind: 'rebooked' | 'own-reminder'; personId: string }
  | { kind: 'offer' }
  | { kind: 'on' | 'start' | 'reminder' | 'moved' | 'relocated' | 'cancelled' | 'resumed' }
);
