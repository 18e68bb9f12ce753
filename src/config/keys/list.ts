/** The keys that say how a list works. */
import { z } from 'zod';
import { MINUTE } from '../../time.js';
import { clockText } from '../days.js';
import { DEFAULT_REACTIONS, LIST_KINDS } from '../emoji.js';
import { MAX_REMINDERS, MOST_PEOPLE } from '../limits.js';
import { refuse } from '../problem.js';
import { Break, Lead, MEANINGS, Role, Span } from '../value-types.js';
import { lengthOf, readDuration, readTurn } from '../values/duration.js';
import { readClosing, readLeads } from '../values/lead.js';
import { readBreaks, readRoles } from '../values/parts.js';
import { readReactions } from '../values/reactions.js';
import { readYesNo, translatedChoice, wholeNumber } from '../values/simple.js';
import { setting } from './declare.js';
import { each, linesOrNone, one, oneOrNone, several, type Given } from './entries.js';

const ORDERS = ['first-come', 'random', 'fair'] as const;
const MOST_GUESTS = 100;

function joinReminders(leads: Lead[]): Lead[] {
  const byTime = new Map(
    leads.map((lead) => [[lengthOf(lead), lead.weekday, lead.time].join(), lead]),
  );
  if (byTime.size > MAX_REMINDERS) refuse({ code: 'too-many-reminders', limit: MAX_REMINDERS });
  return [...byTime.values()].sort((a, b) => lengthOf(b) - lengthOf(a));
}

/** JSON can write reactions as `{"join": "🔥"}`. */
const asPairs = ({ fields, ...entry }: Given): Given[] =>
  fields?.map(({ key, text, line }) => ({ ...entry, line, text: `${key} ${text}` })) ?? [entry];

const withoutLines = <T>(lines: { value: T }[]) => lines.map(({ value }) => value);

const breakText = ({ time, end }: Break, dash: string) => clockText(time) + dash + clockText(end);

export const LIST_KEYS = {
  kind: setting({
    setting: 'kind',
    schema: z.enum(LIST_KINDS),
    usual: 'queue',
    read: one(translatedChoice(LIST_KINDS, LIST_KINDS)),
    json: (kind) => ({ kind }),
  }),
  closes: setting({
    setting: 'closes',
    schema: Lead.optional(),
    read: oneOrNone(readClosing),
    moment: 'after the post',
    fact: (closes, say) => closes && [say.words.understood.closes, say.lead(closes)],
  }),
  lasts: setting({ setting: 'lasts', schema: Span.optional(), read: oneOrNone(readDuration) }),
  remind: setting({
    setting: 'remind',
    schema: z.array(Lead),
    usual: [],
    listed: true,
    read: several(readLeads, joinReminders),
    fact: (leads, say) => [say.words.understood.reminders, leads.map(say.lead).join('; ')],
  }),
  capacity: setting({
    setting: 'capacity',
    schema: z.number().optional(),
    read: oneOrNone(wholeNumber(1, MOST_PEOPLE)),
    fact: (capacity, { words: { understood } }, { minimum }) => [
      understood.places,
      [capacity ?? [], minimum ? understood.minimum(minimum) : []].flat().join(', '),
    ],
    json: (capacity) => ({ capacity: capacity ?? null }),
  }),
  minimum: setting({
    setting: 'minimum',
    schema: z.number().optional(),
    read: oneOrNone(wholeNumber(0, MOST_PEOPLE)),
    store: (minimum: number) => minimum || null,
    check({ settings: { minimum = 0, capacity = Infinity }, error }) {
      if (minimum > capacity) error({ code: 'minimum-over-capacity', minimum, capacity });
    },
  }),
  guests: setting({
    setting: 'guests',
    schema: z.number(),
    usual: 0,
    read: oneOrNone(wholeNumber(0, MOST_GUESTS)),
    check({ settings: { name, kind, capacity, perSlot = 1 }, isOwn, warn }) {
      if (isOwn && (capacity === 1 || (kind === 'slots' && perSlot === 1)))
        warn({ code: 'guests-no-place', name });
    },
    fact: (guests, { words }) => [words.understood.guests, guests],
  }),
  order: setting({
    setting: 'order',
    schema: z.enum(ORDERS),
    usual: 'first-come',
    read: one(translatedChoice(ORDERS, ORDERS)),
    fact: (order, { words }) =>
      order === 'first-come' ? undefined : words.understood.order[order],
  }),
  slot: setting({
    setting: 'slot',
    schema: z.number().optional(),
    read: oneOrNone(readTurn),
    store: lengthOf,
    fact: (slot = 0, { words }, { kind, perSlot = 1 }) =>
      kind === 'slots'
        ? words.parts.slots(words.understood.units.minutes(slot / MINUTE), perSlot)
        : undefined,
    json: (slot) => ({ slotMinutes: slot === undefined ? null : slot / MINUTE }),
  }),
  /** How many people can book one time. */
  'per slot': setting({
    setting: 'perSlot',
    schema: z.number().optional(),
    everydayWord: true,
    read: oneOrNone(wholeNumber(1, MOST_PEOPLE)),
    json: (perSlot = 1, { kind }) => (kind === 'slots' ? { perSlot } : {}),
  }),
  break: setting({
    setting: 'breaks',
    schema: z.array(Break).optional(),
    listed: true,
    everydayWord: true,
    read: linesOrNone(readBreaks),
    store: withoutLines<Break>,
    fact: (breaks = [], { words }, { kind }) =>
      kind === 'slots'
        ? [words.parts.break, breaks.map((one) => breakText(one, '–')).join(', ')]
        : undefined,
    json: (breaks = [], { kind }) =>
      kind === 'slots' ? { breaks: breaks.map((one) => breakText(one, '-')) } : {},
  }),
  /** Only an attendance list has roles. */
  role: setting({
    setting: 'roles',
    schema: z.array(Role).optional(),
    form: 'symbols',
    listed: 'names',
    everydayWord: true,
    read: linesOrNone(readRoles),
    store: withoutLines<Role>,
    fact: (roles, { words, role }) => [
      words.parts.roles,
      roles?.map((one) => `${role(one)}, ${one.places ?? words.understood.noLimit}`).join('; '),
    ],
    json: (roles) =>
      roles && { roles: roles.map((role) => ({ ...role, places: role.places ?? null })) },
  }),
  /** Every meaning, spelt as Telegram spells reactions. */
  reactions: setting({
    setting: 'reactions',
    schema: z.record(z.enum(MEANINGS), z.string()),
    usual: DEFAULT_REACTIONS,
    form: 'symbols',
    listed: true,
    read(entries, errors) {
      const chosen = each(entries.flatMap(asPairs), errors, readReactions);
      return [...new Map(chosen.map((pair) => [pair.value.meaning, pair])).values()];
    },
    store: (chosen, inherited) => ({
      ...inherited,
      ...Object.fromEntries(chosen.map(({ value }) => [value.meaning, value.emoji])),
    }),
  }),
  /** A message of just `+`, `+1` or `-` counts anywhere in the chat, while one list is open. */
  typed: setting({
    setting: 'typed',
    schema: z.boolean().optional(),
    form: 'symbols',
    read: one(readYesNo),
  }),
};
