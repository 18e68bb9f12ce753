/**
 * What a rule can do to a list, with no engine in sight. Its keys are in its `keys.ts`, and its
 * commands and messages in its `actions.ts`. docs/architecture.md says what stays in the core.
 */
import type { Person } from '../chat/person.js';
import type { EventSettings, Locale } from '../config/types.js';
import type { Words } from '../languages/index.js';
import type { Seat, Seating } from '../list/seating/gates.js';
import type { Entry, List, Notice, Occasion, Occurrence, RuleNotice } from '../list/types.js';
import type { RuleData } from './data.js';

export interface Rule {
  /** Whether these settings ask for it. Its steps run either way, so that it can tidy up. */
  isOn?(settings: EventSettings): boolean;
  /** All that it stores: with a row, with a list, or with a group. */
  data?: Partial<Record<'row' | 'list' | 'group', RuleData<unknown>>>;
  /** When it wants a fresh reading of the reactions, and its steps run again. */
  moments?(occurrence: Occurrence): Due[];
  /** Its steps in every change to an open list. Return the same list if nothing changes. */
  beforeSeating?(occurrence: Occurrence, step: RuleStep): List;
  afterSeating?(occurrence: Occurrence, step: RuleStep): List;
  places?: Places;
  /** It keeps the names of a member's guests. `set` takes them as they were typed. */
  guestNames?: { of(entry: Entry): string[]; set(entry: Entry, names: string[]): Entry };
  post?: InPost;
  report?: InReports;
}

/** `what` happens then, in words for the owner. `#` stands for the event's name. */
export interface Due {
  at: number;
  what: string;
}

export interface RuleStep extends Occasion {
  /** The occurrence before time passed and places were granted. */
  before: Occurrence;
  /** How the list grants places, behind every rule's gate. */
  seatOf(seating: Seating): Seat;
  shownRows(occurrence: Occurrence): Entry[];
  byRow(entries: Entry[]): Entry[][];
  notices: Notice[];
}

/** Its say in who gets a place or a turn. */
interface Places {
  /** Wraps the way in which places are granted. */
  gate?(seat: Seat, seating: Seating): Seat;
  /** Places that nobody else can have, while this party still waits. */
  reserved?(entry: Entry): number;
  /** The entry once its person has said yes at the time `at`. */
  accept?(entry: Entry, at: number): Entry;
  /** Entries with the same bond share a row, a turn, a lot in a draw and a team. */
  bond?(entry: Entry): string | undefined;
  /** Rows of an earlier list have been put on this one. Brings along what ties them together. */
  carry?(list: List, moved: { from: Entry; to: Entry }[]): List;
  /** In a draw, a lower rank goes first. */
  drawRank?(occurrence: Occurrence): (entry: Entry) => number;
  /** People whom it keeps on a list's record, though they have no row. */
  offList?(occurrence: Occurrence): OffList[];
  /** People from whom it expects an answer, whether or not they have given one. */
  expected?(occurrence: Occurrence): Expected[];
  markAbsent?(list: List, personId: string, isAbsent: boolean): List;
  /** While it is on, people answer for a place that they do not use. */
  binds?: true;
  turnsAtOnce?(settings: EventSettings): number | undefined;
  turnLength?(settings: EventSettings, rows: Entry[][]): number | undefined;
}

export interface OffList {
  person: Person;
  /** The word in exports, and the words on a bill and on the status page. */
  status: string;
  label: (words: Words) => string;
  at: number;
  /** The places that they still answer for, and the group where they had them. */
  seats: number;
  via?: string | undefined;
}

export interface Expected {
  person: Person;
  /** The group whose post names them. */
  via: string;
  absent?: boolean | undefined;
  /** They are known not to be in that group, so no reminder mentions them. */
  outside?: boolean | undefined;
  /** The id that they have on a list where they are known by name alone. */
  standIn?: string | undefined;
}

/** Who is on a list, as its members see it. */
export interface Roll {
  rows: Entry[];
  offList: OffList[];
}

export type ListView = Roll &
  Locale & {
    words: Words;
    unanswered: Expected[];
    /** For someone who has no reaction to take away. */ howToLeave: string;
  };

interface InPost {
  /** Above the rows, also once the list has ended or is cancelled. */
  lines?(occurrence: Occurrence, view: ListView): (string | false | undefined)[];
  /** Those that it uses, which are kept out of members' own words. */
  signs?: string[];
  /** After the names in the entry's row, which is one of `rows`. */
  row?(entry: Entry, rows: Entry[][]): string | undefined;
  /** What a notice of this kind tells everyone on the list. */
  news?: Record<RuleNotice, (occurrence: Occurrence, view: ListView) => string | undefined>;
}

/** An open list's fields in `status --json`. */
export type StatusFields = Record<string, unknown>;

interface InReports {
  /** For a row in exports and on the status page. `status` is the core's. */
  person?(
    entry: Entry,
    status: string,
  ): { status?: string; label?: string; note?: string | undefined };
  /** Further columns of the exports, by their names in CSV. `entries` are all that the list shows. */
  columns?: Record<string, (entry: Entry, entries: Entry[]) => string[] | boolean>;
  /** Whether it takes a place without a turn for none, even where nobody is marked done. */
  goesByTurns?(occurrence: Occurrence): boolean;
  /** For a list in the JSON export. */
  list?(occurrence: Occurrence): Record<string, unknown>;
  /** Whether it has declared that the date takes place. The journal records when this becomes so. */
  confirms?(occurrence: Occurrence): boolean;
  /** A column of the statistics: on how many lists someone had this status. */
  count?: { field: string; status: string; heading: (words: Words) => string };
  status?(occurrence: Occurrence, rows: Entry[]): StatusFields;
  /** Those fields in the words of `queuebot status`. */
  describe?(fields: StatusFields, time: (at: string) => string): string[];
  /** Under a list's name on the status page. */
  summary?(occurrence: Occurrence, view: ListView): (string | false | undefined)[];
}
