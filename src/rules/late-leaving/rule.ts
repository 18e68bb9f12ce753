/** `late`: the record of those who gave up a place shortly before the start. */
import { z } from 'zod';
import { kindOf } from '../../list/kinds.js';
import { identityOf } from '../../list/people/names.js';
import { isOpen } from '../../list/phases.js';
import { hadTurn, HOLD, withEach } from '../../list/rows.js';
import {
  StoredPerson,
  type Entry,
  type List,
  type Notice,
  type Occurrence,
} from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import { before } from '../../schedule/span.js';
import { HOUR } from '../../time.js';
import { ruleData } from '../data.js';
import type { Rule, RuleStep } from '../rule.js';

const Leaver = z.object({
  person: StoredPerson,
  at: z.number(),
  /** The group where they signed up. */
  via: z.string().optional(),
  /** The places given up, those of guests included. */
  seats: z.number(),
});
type Leaver = z.infer<typeof Leaver>;

const record = ruleData(
  'lateLeaving',
  z.object({
    /** When the first reading after the deadline was applied. */
    since: z.number().optional(),
    /** Everyone who was late when they left, by the start and the rule of that time. */
    leavers: z.array(Leaver),
  }),
  {
    people: ({ leavers }) => leavers.map(({ person }) => person),
    forget: (data, isGone) => ({
      ...data,
      leavers: data.leavers.filter(({ person }) => !isGone(person.id)),
    }),
  },
);

/** They were told of a change, and until then can decline it without being late. */
const excusedUntil = ruleData('lateLeaving', z.number(), 'names nobody');

/** From when leaving is late. */
const lateAt = ({ settings, starts }: Occurrence): number =>
  settings.late ? before(starts, settings.late, settings.timezone) : Infinity;

/** How long someone who is told of a change can decline it without being late. */
const TIME_TO_DECLINE = 2 * HOUR;

/** The news of what someone else changed: a place, a time, a venue or the cost. */
const CHANGES: Notice['kind'][] = [
  'placed',
  'guest-placed',
  'guest-displaced',
  'rebooked',
  'enough',
  'listed',
  'moved',
  'relocated',
  'rule:billing',
  'resumed',
];

const recordedLeavers = (list: List): Leaver[] => record.of(list)?.leavers ?? [];

/**
 * Those who are late by the date as it is now, oldest first. The others stay recorded, since a date
 * that was put off can be moved back.
 */
const leaversOf = (occurrence: Occurrence): Leaver[] =>
  recordedLeavers(occurrence.list).filter(({ at }) => at >= lateAt(occurrence));

const withLeavers = (list: List, leavers: Leaver[]): List =>
  record.set(list, { ...record.of(list), leavers });

/**
 * Takes off the record those who have a place again. Whoever signs up anew after the start, with
 * fewer guests, still answers for the rest.
 */
export function withoutReturned({ list, starts }: Occurrence): List {
  const leavers = recordedLeavers(list);
  const isBack = ({ person, seats }: Leaver) =>
    list.entries.some(
      (entry) =>
        identityOf(entry.person) === identityOf(person) &&
        entry.seats >= (entry.joinedAt < starts || entry.admitted ? 1 : seats) &&
        entry.leftAt === undefined,
    );
  const away = leavers.filter((leaver) => !isBack(leaver));
  return away.length === leavers.length ? list : withLeavers(list, away);
}

const isToldOfChange = ({ person }: Entry, notices: Notice[]) =>
  notices.some(
    (notice) =>
      CHANGES.includes(notice.kind) && (!('personId' in notice) || notice.personId === person.id),
  );

/** Gives the people of these notices time to decline what they are told. */
export function excuseTold({ settings, list }: Occurrence, notices: Notice[], now: number): List {
  if (!settings.late) return list;
  return withEach(list, (entry) =>
    isToldOfChange(entry, notices) ? excusedUntil.set(entry, now + TIME_TO_DECLINE) : entry,
  );
}

const excuseEnds = (entry: Entry): number =>
  entry.leftAt === undefined ? (excusedUntil.of(entry) ?? Infinity) : Infinity;

/**
 * Records the leavers whose places are still held. A removed reaction has no date, so leaving is late
 * only after a reading at the deadline or later that still found the person there.
 */
function recordLeavers(occurrence: Occurrence, { now, checkedAt }: RuleStep): List {
  const { settings, starts, cancelled } = occurrence;
  // The time to decline also ends with a reading that still finds the person there.
  const list = withEach(occurrence.list, (entry) =>
    excuseEnds(entry) <= checkedAt ? excusedUntil.set(entry, undefined) : entry,
  );
  const { since, leavers = [] } = record.of(list) ?? {};
  if (since === undefined)
    return lateAt(occurrence) <= checkedAt ? record.set(list, { since: now, leavers }) : list;
  // The start or the rule has been changed.
  if (lateAt(occurrence) > now) return record.set(list, { leavers });

  // Once turns run, taking a reaction away is as likely to be tidying up.
  const until = kindOf(settings).fixedAtStart ? Infinity : starts;
  const hadPlace = (entry: Entry) =>
    entry.seats > 0 && (entry.knows?.places ?? 'waits') !== 'waits' && !hadTurn(entry);

  const known = leaversOf(occurrence);
  const fresh = list.entries
    .filter((entry) => hadPlace(entry) && excusedUntil.of(entry) === undefined)
    .flatMap(({ person, via, seats, joinedAt, admitted, added, unasked, leftAt: at }) => {
      // A tap that is taken back at once was a slip, and a place from an organizer or a rule can be declined.
      const isOwnFrom = joinedAt + ((admitted && added) || unasked ? TIME_TO_DECLINE : HOLD);
      const isLate = at !== undefined && at > Math.max(since, isOwnFrom) && at <= until;
      const isNew = known.every((leaver) => leaver.person.id !== person.id);
      return isLate && isNew ? { person, via, at, seats } : [];
    });
  return cancelled || fresh.length === 0 ? list : withLeavers(list, [...leavers, ...fresh]);
}

export const lateLeaving: Rule = {
  isOn: ({ late }) => late !== undefined,
  data: { list: record, row: excusedUntil },
  moments: (occurrence) => [
    {
      at: record.of(occurrence.list)?.since === undefined ? lateAt(occurrence) : Infinity,
      what: 'Leaving # becomes late',
    },
    {
      at: Math.min(...occurrence.list.entries.map(excuseEnds)),
      what: 'The time to decline a new place, time or cost in # ends',
    },
  ],
  beforeSeating: recordLeavers,
  afterSeating: withoutReturned,
  places: {
    binds: true,
    offList: (occurrence) =>
      leaversOf(occurrence).map((leaver) => ({
        ...leaver,
        status: 'left-late',
        label: (words) => words.lateLeaving.label,
      })),
  },
  post: {
    lines: (occurrence, view) => [
      occurrence.settings.late &&
        isOpen(occurrence) &&
        !occurrence.started &&
        `⌛ ${view.words.lateLeaving.lateFrom(dateOf(lateAt(occurrence), view))}` +
          (occurrence.settings.cost ? `. ${view.words.lateLeaving.stillPays}` : ''),
    ],
  },
  report: {
    count: {
      field: 'leftLate',
      status: 'left-late',
      heading: (words) => words.lateLeaving.leftLate,
    },
  },
};
