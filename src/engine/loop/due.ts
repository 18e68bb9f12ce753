/** The steps of a pass over one group, in order, and when each is due. */
import type { GroupRecord } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { isQuiet } from '../chores/activity.js';
import { readCommands } from '../chores/commands/read.js';
import { readInfo } from '../chores/info.js';
import { refreshLists } from '../chores/lists/refresh.js';
import { readPins } from '../chores/pins.js';
import { plan } from '../chores/plan.js';
import { checkPosts } from '../chores/posts.js';
import { recover } from '../chores/recover.js';
import { canRead } from '../state/access.js';
import type { Context } from '../state/context.js';
import type { Known } from '../state/known.js';
import { isChosen, openIn } from '../state/lookup.js';
import type { ChoreName, Watch } from '../state/watch.js';
import { isBusy, nextDirtyPost, nextListMoment, pollInterval } from './polling.js';

export const RUN: Record<ChoreName, (ctx: Context, groupId: string) => Promise<unknown>> = {
  info: readInfo,
  pins: readPins,
  recover,
  plan,
  lists: (ctx, groupId) =>
    refreshLists(
      ctx,
      groupId,
      ctx.clock.monotonic() >= ctx.watch(groupId).polledAt + pollInterval(ctx, groupId),
    ),
  commands: readCommands,
  posts: checkPosts,
};

/** However often pushes ask, a chore runs no more often than this. */
const GAPS: Record<ChoreName, number> = {
  info: 2 * SECOND,
  recover: 0,
  pins: SECOND,
  plan: 0,
  lists: 0,
  commands: SECOND / 2,
  posts: SECOND,
};

/** The group and its config are looked at this long before a post, if the last look is older. */
const LOOK_AHEAD = 15 * SECOND;
const RECENT_LOOK = 90 * SECOND;
const QUIET_POLL = 10 * MINUTE;

/** Monotonic times. A routine run waits for room in the budget; an urgent one does not. */
export interface Due {
  urgent: number;
  routine: number;
}

const NEVER: Due = { urgent: Infinity, routine: Infinity };

/** A group with no open list costs 1.2 + 0.5 + 0.03 requests a minute. */
function interval(known: Known, group: GroupRecord, name: 'info' | 'pins' | 'commands' | 'posts') {
  const open = openIn(known.state, group.id);
  const busy = open.some(({ occurrence }) => isBusy(known, occurrence));
  if (name === 'info') return group.trouble ? MINUTE : open.length > 0 ? 3 * MINUTE : 30 * MINUTE;
  if (name === 'posts' && open.length === 0) return Infinity;
  if (isQuiet(known.watch(group.id), name, known.clock.monotonic())) return QUIET_POLL;
  if (name === 'pins') return group.trouble ? 2 * MINUTE : 50 * SECOND;
  if (name === 'posts') return busy ? 30 * SECOND : MINUTE;
  return busy ? 15 * SECOND : open.length > 0 ? 30 * SECOND : 2 * MINUTE;
}

/** Whether the config is known to be current, or cannot be looked at for now. */
const knowsConfig = ({ chores: { pins } }: Watch, since: number) =>
  pins.doneAt > since || pins.failures >= 2;

function scheduled(known: Known, group: GroupRecord, name: ChoreName): Due | undefined {
  const watch = known.watch(group.id);
  const { ranAt, doneAt } = watch.chores[name];
  const now = known.clock.now();
  const monotonic = (at: number) => at - now + known.clock.monotonic();
  const served = isChosen(group);
  const readable = served && canRead(group) && group.info !== undefined;
  const ready = watch.recovered && knowsConfig(watch, -Infinity);
  const every = (span: number) => (span === Infinity ? Infinity : ranAt + span);
  // After a jump of the clock a post can be due with no warning.
  const postAt = Number.isFinite(watch.planAt) ? Math.max(watch.planAt, now) : Infinity;
  const quiet = isQuiet(watch, 'pins', known.clock.monotonic());
  const beforePost =
    doneAt < postAt - RECENT_LOOK && !quiet ? monotonic(postAt - LOOK_AHEAD) : Infinity;

  switch (name) {
    case 'info':
      return served
        ? { urgent: beforePost, routine: every(interval(known, group, name)) }
        : undefined;
    case 'recover':
      return readable && !watch.recovered ? { urgent: Infinity, routine: -Infinity } : undefined;
    case 'pins':
      if (!readable || !watch.recovered) return undefined;
      return { urgent: beforePost, routine: every(interval(known, group, name)) };
    case 'plan': {
      const current =
        ready && !watch.configMissing && (quiet || knowsConfig(watch, now - 2 * RECENT_LOOK));
      // A list that is shared still opens in the other groups when its own is out of reach.
      const due = served && (readable ? current : group.trouble !== undefined);
      return due ? { urgent: monotonic(watch.planAt), routine: Infinity } : undefined;
    }
    case 'lists': {
      if (served && !(readable ? ready : group.trouble !== undefined)) return undefined;
      const urgent = Math.min(
        monotonic(nextListMoment(known, group.id)),
        nextDirtyPost(known, group.id),
      );
      const span = pollInterval(known, group.id);
      return { urgent, routine: span === Infinity ? Infinity : watch.polledAt + span };
    }
    case 'commands':
    case 'posts':
      return readable && ready
        ? { urgent: Infinity, routine: every(interval(known, group, name)) }
        : undefined;
  }
}

export const isAboutToPost = ({ planAt }: Watch, now: number): boolean =>
  Number.isFinite(planAt) && planAt - LOOK_AHEAD <= now;

export function dueOf(known: Known, groupId: string, name: ChoreName): Due {
  const group = known.state.groups[groupId];
  const due = group && scheduled(known, group, name);
  if (!due) return NEVER;
  const watch = known.watch(groupId);
  const { askedFor, ranAt, retryAt } = watch.chores[name];
  const notBefore = Math.max(
    retryAt,
    ranAt + GAPS[name],
    name === 'lists' ? watch.restUntil : -Infinity,
  );
  return {
    urgent: Math.max(notBefore, Math.min(due.urgent, askedFor)),
    routine: Math.max(notBefore, due.routine),
  };
}
