/** What is open and what is next. This shape is the output of `status --json`. */
import { DateTime } from 'luxon';
import { conditionsOf } from '../../list/answers/conditions.js';
import { expectedOn, unansweredOn } from '../../list/unanswered.js';
import { awaitsDraw } from '../../list/phases.js';
import { seatsTaken } from '../../list/rows.js';
import { capacityOf } from '../../list/seating/parts.js';
import { shownRows } from '../../list/seating/places.js';
import { RULES } from '../../rules/index.js';
import type { StatusFields } from '../../rules/rule.js';
import type { GroupRecord, OccurrenceRecord, PushKind, State } from '../../store/state.js';
import { isoSecond } from '../../time.js';
import { MAYBE_OFF, mayLackReactions } from '../mutations/reactions-maybe-off.js';
import { describeHalt } from '../mutations/restriction.js';
import type { Pacer } from '../pacing/pacer.js';
import { describeTrouble, MOVED_AWAY } from '../state/group-access.js';
import { chosenGroups, localeOf, openIn } from '../state/lookup.js';
import { causeOf, isBroken, standingOf, type Standing } from '../state/problem-status.js';
import { trustIn, type Trust } from '../state/push-trust.js';
import { calledOff, upcoming } from '../state/upcoming.js';
import { creditIn, describeCredit, describeOwed, owedIn, type Owed } from './owed.js';

const NEXT_POSTS = 5;

/** Rules add fields of their own. */
interface ListStatus extends StatusFields {
  name: string;
  kind: 'queue' | 'attendance' | 'slots' | 'poll';
  state: 'open' | 'closed' | 'started' | 'cancelled';
  starts: string;
  /** Places taken, guests included. */
  people: number;
  /** Parties with no place. */
  waiting: number;
  capacity: number | null;
  /** People who come only if there are enough. Absent if there are none. */
  conditional?: number;
  /** Those who are expected and have not answered. Absent if nobody is expected. */
  noAnswer?: number;
  /** Only on a list with roles. */
  roles?: { name: string; people: number; capacity: number | null }[];
}

export interface GroupStatus {
  id: string;
  title: string;
  username: string | null;
  /** That of its config, or UTC. */
  timezone: string;
  /** Why nothing is written there, with the fix. */
  paused: string | null;
  /** `broken`: the newest version has mistakes, and the last good one runs if there is one. */
  config: 'none' | 'active' | 'broken' | 'unpinned';
  /** Whether Telegram is relied on to push each kind of change. If not, it is polled for. */
  pushes: Record<PushKind, Trust>;
  /** The group may have its reactions off, since it states none and none has arrived. */
  reactionsInDoubt: boolean;
  lists: ListStatus[];
  next: { name: string; opens: string; starts: string }[];
  /** Dates that were called off before they were posted. Absent if there are none. */
  cancelled?: { name: string; starts: string }[];
  /** Absent if nobody owes anything. */
  owed?: Owed[];
  /** What was paid ahead and is not yet spent. Absent if there is none. */
  credit?: Owed[];
}

export interface Status {
  /** Why nothing is written anywhere, with the fix. */
  halted: string | null;
  groups: GroupStatus[];
  /** Messages that are stored and not yet sent. */
  unsent: number;
  /** Calls to Telegram since the start, by method. Empty while queuebot is not running. */
  requests: Record<string, number>;
  /** What has been failing for five minutes or more, and still does. */
  failing: { group: string | null; text: string }[];
  /** Newest first. */
  problems: { at: string; group: string | null; text: string; cause: string; standing: Standing }[];
}

export const hasChosenGroups = (state: State): boolean =>
  Object.values(state.groups).some(({ choice }) => choice === 'added');

function listStatus(occurrence: OccurrenceRecord): ListStatus {
  const { settings, poll, cancelled, closed, started } = occurrence;
  const rows = shownRows(occurrence);
  const conditional = conditionsOf(occurrence.list).length;
  const added = poll ? [] : RULES.map(({ report }) => report?.status?.(occurrence, rows) ?? {});
  return {
    name: settings.name,
    kind: poll ? 'poll' : settings.kind,
    state: cancelled ? 'cancelled' : started ? 'started' : closed ? 'closed' : 'open',
    starts: isoSecond(occurrence.starts),
    ...(expectedOn(occurrence).length > 0 && { noAnswer: unansweredOn(occurrence).length }),
    people: awaitsDraw(occurrence) ? rows.length : seatsTaken(rows),
    waiting: awaitsDraw(occurrence) ? 0 : rows.filter(({ seats }) => seats === 0).length,
    capacity: poll ? null : (capacityOf(occurrence) ?? null),
    ...(settings.roles &&
      !poll && {
        roles: settings.roles.map(({ name, places }) => ({
          name,
          people: awaitsDraw(occurrence) ? 0 : seatsTaken(rows.filter(({ part }) => part === name)),
          capacity: places ?? null,
        })),
      }),
    ...(conditional > 0 && { conditional }),
    ...Object.fromEntries(added.flatMap((fields) => Object.entries(fields))),
  };
}

function groupStatus(state: State, group: GroupRecord, now: number): GroupStatus {
  const { id, chat, trouble } = group;
  const accepted = state.configs[id]?.accepted;
  const off = calledOff(state, id, now).map(({ event, timing }) => ({
    name: event.settings.name,
    starts: isoSecond(timing.starts),
  }));
  const [owed, credit] = [owedIn(state, id), creditIn(state, id)];
  const next = upcoming(state, id, now, NEXT_POSTS + off.length).filter((date) => !date.cancelled);
  return {
    id: chat.id,
    title: chat.title,
    username: chat.username ?? null,
    timezone: localeOf(state, id).timezone,
    paused: trouble ? describeTrouble(trouble) : null,
    config: isBroken(state, id)
      ? 'broken'
      : !accepted
        ? 'none'
        : accepted.unpinned
          ? 'unpinned'
          : 'active',
    pushes: {
      messages: trustIn(state, id, 'messages'),
      reactions: trustIn(state, id, 'reactions'),
      removals: trustIn(state, id, 'removals'),
    },
    reactionsInDoubt: mayLackReactions(group),
    lists: openIn(state, id)
      .map(({ occurrence }) => occurrence)
      .filter(({ ends }) => ends > now)
      .sort((a, b) => a.starts - b.starts)
      .map(listStatus),
    next: next.slice(0, NEXT_POSTS).map(({ event, timing }) => ({
      name: event.settings.name,
      opens: isoSecond(timing.opens),
      starts: isoSecond(timing.starts),
    })),
    ...(off.length > 0 && { cancelled: off }),
    ...(owed.length > 0 && { owed }),
    ...(credit.length > 0 && { credit }),
  };
}

export function statusOf(state: State, now: number, counts: Pacer['counts'] = new Map()): Status {
  const { halted, movedAway, problems, failing = {} } = state.account;
  return {
    halted: movedAway ? MOVED_AWAY : halted ? describeHalt(halted.code) : null,
    groups: chosenGroups(state).map((group) => groupStatus(state, group, now)),
    unsent: Object.keys(state.outbox).length,
    requests: Object.fromEntries(
      [...counts].map(([method, outcomes]) => [
        method,
        [...outcomes.values()].reduce((sum, count) => sum + count, 0),
      ]),
    ),
    failing: Object.values(failing).map(({ group, text }) => ({ group: group ?? null, text })),
    problems: problems.toReversed().map((problem) => ({
      at: isoSecond(problem.at),
      group: problem.group ?? null,
      text: problem.text,
      cause: causeOf(problem),
      standing: standingOf(state, problem),
    })),
  };
}

export const CONFIG_NOTES = {
  none: 'No config is pinned: pin a message that starts with #queue.',
  broken: 'The newest config has mistakes: the reply to it says how to fix them.',
  unpinned: 'The config is unpinned, so nothing new is posted.',
  active: undefined,
};

const timeIn = (at: string, zone: string) =>
  DateTime.fromISO(at, { zone }).toFormat('yyyy-MM-dd HH:mm');

/** In its group's time. A problem of the account goes by the first group's. */
export function timeOfProblem(
  { at, group }: Status['problems'][number],
  groups: GroupStatus[],
): string {
  const { timezone = 'UTC' } = groups.find(({ title }) => title === group) ?? groups[0] ?? {};
  return `${timeIn(at, timezone)} ${timezone}`;
}

function describeGroup(group: GroupStatus): string {
  const { title, id, timezone, paused, config, reactionsInDoubt, lists, cancelled = [] } = group;
  const [next] = group.next;
  const time = (at: string) => timeIn(at, timezone);
  const dated = [
    ...lists.map(({ name, starts, state, people, waiting, capacity, kind, ...more }) => {
      const count = `${people}${capacity === null ? '' : ` of ${capacity}`} signed up`;
      const counts =
        kind === 'poll' ? ['a poll'] : [count, ...(waiting > 0 ? [`${waiting} waiting`] : [])];
      for (const role of more.roles ?? [])
        counts.push(
          `${role.name} ${role.people}${role.capacity === null ? '' : ` of ${role.capacity}`}`,
        );
      if (more.conditional) counts.push(`${more.conditional} more if there are enough`);
      if (more.noAnswer) counts.push(`${more.noAnswer} with no answer`);
      counts.push(...RULES.flatMap(({ report }) => report?.describe?.(more, time) ?? []));
      return `${name}, ${time(starts)}: ${[state, ...counts].join(', ')}`;
    }),
    ...cancelled.map(({ name, starts }) => `${name}, ${time(starts)}: cancelled, not posted`),
    ...(next ? [`Next post: ${next.name}, at ${time(next.opens)}`] : []),
  ];
  return [
    `${title} (${id})${dated.length > 0 ? `, times in ${timezone}` : ''}`,
    paused,
    CONFIG_NOTES[config],
    reactionsInDoubt && lists.length > 0 && MAYBE_OFF,
    ...dated,
    ...(group.owed ?? []).map(describeOwed),
    ...(group.credit ?? []).map(describeCredit),
  ]
    .filter(Boolean)
    .join('\n  ');
}

/** A few lines on each group, for the owner. */
export const describeGroups = (groups: GroupStatus[]): string[] => groups.map(describeGroup);
