/** The steps of a pass over one group, in order, and when each is due. */
import type { GroupRecord } from '../../store/state.js';
import { HOUR, MINUTE, SECOND } from '../../time.js';
import { readBills } from '../chores/bills.js';
import { readCommands } from '../chores/commands/read.js';
import { glance } from '../chores/first-look.js';
import { readInfo } from '../chores/group-info.js';
import { refreshLists } from '../chores/lists/refresh.js';
import { readPins } from '../chores/pins.js';
import { plan } from '../chores/open-due-lists.js';
import { checkPosts } from '../chores/check-posts.js';
import { recover } from '../chores/recover.js';
import { canRead } from '../state/group-access.js';
import type { Context } from '../state/context.js';
import type { Known } from '../state/known.js';
import { chosenGroups, isChosen, openIn } from '../state/lookup.js';
import { sequenceOf } from '../state/account-watch.js';
import { trustsMessages } from '../state/push-trust.js';
import type { ChoreName, Watch } from '../state/group-watch.js';
import { nextBillPoll } from './bill-polling.js';
import { nextDirtyPost, nextListMoment } from './moments.js';
import { nextPoll } from './polling.js';

export const RUN: Record<ChoreName, (ctx: Context, groupId: string) => Promise<unknown>> = {
  glance,
  info: readInfo,
  pins: readPins,
  recover,
  plan,
  lists: (ctx, groupId) => refreshLists(ctx, groupId, ctx.clock.now() >= nextPoll(ctx, groupId)),
  bills: readBills,
  commands: readCommands,
  posts: checkPosts,
};

/** However often pushes ask, a chore runs no more often than this. */
const GAPS: Record<ChoreName, number> = {
  glance: 0,
  info: 2 * SECOND,
  recover: 0,
  pins: SECOND,
  plan: 0,
  lists: 0,
  bills: SECOND,
  // Fetching messages has a budget of 30 in 31 seconds.
  commands: 1.05 * SECOND,
  posts: SECOND,
};

/** The same for heartbeats, which can come often when pushes are patchy. */
const STALE_GAP = 10 * SECOND;

/** The group and its config are looked at this long before a post, if the last look is older. */
const LOOK_AHEAD = 15 * SECOND;
const RECENT_LOOK = 90 * SECOND;
const FEW_GROUPS = 10;
/** Catching up on more groups than this takes over half a minute, so each gets a glance meanwhile. */
const CAUGHT_UP_AT_ONCE = 4;
const GLANCES = 55 * SECOND;
/** The heartbeat says when to read a group. It is also read this often, in case that is wrong. */
const RARELY = 6 * HOUR;

/** A routine run waits for room in the budget; an urgent one does not. */
interface Due {
  urgent: number;
  routine: number;
}

const NEVER = { urgent: Infinity, routine: Infinity, notBefore: -Infinity };

/** Rights and settings can change with no push and no step of `pts`. */
function infoInterval({ state, clock }: Known, { id, trouble }: GroupRecord): number {
  if (trouble) return Math.min(15 * MINUTE, Math.max(MINUTE, (clock.now() - trouble.since) / 10));
  return openIn(state, id).length > 0 && !trustsMessages(state, id) ? HOUR : RARELY;
}

/** With many groups, reading each before its post would delay the posts, so the heartbeat must do. */
function heartbeatVouches({ state, pulse, clock, watch }: Known, group: GroupRecord): boolean {
  const { staleSince, doneAt, unfinished } = watch(group.id).chores.pins;
  const isSure = clock.now() - sequenceOf(pulse, group.chat).sureAt < RECENT_LOOK;
  const isRead = staleSince === Infinity && doneAt > -Infinity && !unfinished;
  return isSure && isRead && chosenGroups(state).length > FEW_GROUPS;
}

/** Whether the config is known to be current, or cannot be looked at for now. */
const knowsConfig = ({ chores: { pins } }: Watch, since: number) =>
  pins.doneAt > since || pins.failures >= 2;

function needsGlance({ state, watch }: Known, { id }: GroupRecord): boolean {
  const { chores, inLineFrom } = watch(id);
  const isBehind = chores.lists.ranAt === -Infinity && chores.posts.ranAt === -Infinity;
  if (!isBehind || !state.configs[id]?.accepted) return false;
  if (inLineFrom !== undefined) return chores.lists.askedFor === Infinity;
  return chosenGroups(state).length > CAUGHT_UP_AT_ONCE;
}

function scheduled(known: Known, group: GroupRecord, name: ChoreName): Due | undefined {
  const watch = known.watch(group.id);
  const { ranAt, doneAt } = watch.chores[name];
  const now = known.clock.now();
  const served = isChosen(group);
  const readable = served && canRead(group) && group.info !== undefined;
  const ready = watch.recovered && knowsConfig(watch, -Infinity);
  // After a sleep a post can be due with no warning.
  const postAt = Number.isFinite(watch.planAt) ? Math.max(watch.planAt, now) : Infinity;
  const quiet = postAt < now + 2 * RECENT_LOOK && heartbeatVouches(known, group);
  const beforePost = doneAt < postAt - RECENT_LOOK && !quiet ? postAt - LOOK_AHEAD : Infinity;

  // A list or a command that is waited for takes along what has to be read before it.
  const awaited = ready
    ? Infinity
    : Math.min(watch.chores.lists.askedFor, watch.chores.commands.askedFor);

  switch (name) {
    case 'glance':
      if (!readable || !needsGlance(known, group)) return undefined;
      return watch.inLineFrom === undefined
        ? { urgent: Infinity, routine: -Infinity }
        : { urgent: ranAt + GLANCES, routine: Infinity };
    case 'info':
      return served
        ? { urgent: beforePost, routine: ranAt + infoInterval(known, group) }
        : undefined;
    case 'recover':
      return readable && !watch.recovered ? { urgent: awaited, routine: -Infinity } : undefined;
    case 'pins':
      if (!readable || !watch.recovered) return undefined;
      return { urgent: Math.min(beforePost, awaited), routine: ranAt + RARELY };
    case 'plan': {
      const current =
        ready && !watch.configMissing && (quiet || knowsConfig(watch, now - 2 * RECENT_LOOK));
      // A list that is shared still opens in the other groups when its own is out of reach.
      const due = served && (readable ? current : group.trouble !== undefined);
      return due ? { urgent: watch.planAt, routine: Infinity } : undefined;
    }
    case 'lists': {
      if (served && !(readable ? ready : group.trouble !== undefined)) return undefined;
      const urgent = Math.min(nextListMoment(known, group.id), nextDirtyPost(known, group.id));
      return { urgent, routine: nextPoll(known, group.id) };
    }
    case 'bills':
      return readable && ready
        ? { urgent: Infinity, routine: nextBillPoll(known, group.id) }
        : undefined;
    case 'commands':
    case 'posts':
      return readable && ready ? { urgent: Infinity, routine: ranAt + RARELY } : undefined;
  }
}

export const isAboutToPost = ({ planAt }: Watch, now: number): boolean =>
  Number.isFinite(planAt) && planAt - LOOK_AHEAD <= now;

/** A chore that is due still waits until `notBefore`, but keeps its place in the line meanwhile. */
export function dueOf(known: Known, groupId: string, name: ChoreName): Due & { notBefore: number } {
  const group = known.state.groups[groupId];
  const due = group && scheduled(known, group, name);
  if (!due) return NEVER;
  const watch = known.watch(groupId);
  const { askedFor, staleSince, ranAt, retryAt, unfinished = NEVER } = watch.chores[name];
  return {
    urgent: Math.min(due.urgent, askedFor, unfinished.urgent),
    routine: Math.max(
      watch.inLineFrom ?? -Infinity,
      Math.min(due.routine, Math.max(staleSince, ranAt + STALE_GAP), unfinished.routine),
    ),
    notBefore: Math.max(
      retryAt,
      ranAt + GAPS[name],
      name === 'lists' ? watch.restUntil : -Infinity,
    ),
  };
}

/** For telling the owner of a chore that keeps failing for a reason other than a request. */
export const DOING: Record<ChoreName, string> = {
  glance: 'Looking for changed lists',
  info: "Following the group's settings",
  recover: 'Looking for lost posts',
  pins: 'Reading the config',
  plan: 'Opening lists',
  lists: 'Updating lists',
  bills: 'Reading who has paid',
  commands: 'Carrying out commands',
  posts: 'Checking posts',
};
