/** Whether a problem that was noted still holds, judged by how things are now. */
import type { GroupRecord, NotedProblem, State } from '../../store/state.js';
import { configOf, hasRoom, isChosen } from './lookup.js';

/** `past`: it happened once, or was noted again later, or there is no telling. */
export type Standing = 'current' | 'fixed' | 'past';

export const causeOf = ({ reason }: NotedProblem): string => reason.replace(/:.*/, '');

/** Whether the newest version of a group's config has mistakes. */
export const isBroken = (state: State, groupId: string): boolean =>
  Object.values(state.configs[groupId]?.seen ?? {}).findLast(
    ({ verdict }) => verdict === 'good' || verdict === 'broken',
  )?.verdict === 'broken';

function holdsInGroup(state: State, problem: NotedProblem, group: GroupRecord) {
  const { id, trouble, info, unstatedReactions } = group;
  const acceptedAt = state.configs[id]?.accepted?.acceptedAt ?? -Infinity;
  switch (causeOf(problem)) {
    case 'paused':
      return trouble !== undefined;
    case 'config':
      return isBroken(state, id);
    case 'foreign':
    case 'topic':
      return acceptedAt < problem.at;
    case 'pin':
      return !info?.canPin && configOf(state, id)?.events.some(({ settings }) => settings.pin);
    case 'full':
      return !hasRoom({ state }, id);
    case 'only-admins-react':
      return info?.onlyAdminsReact === true;
    case 'unstated':
      return info?.reactionsUnstated === true && unstatedReactions !== 'work';
    default:
      return undefined;
  }
}

/** Undefined if there is no telling. */
export function holds(state: State, problem: NotedProblem): boolean | undefined {
  if (problem.fixed) return false;
  const { halted, failing = {} } = state.account;
  switch (causeOf(problem)) {
    case 'halted':
      return halted !== undefined;
    case 'failing':
      return Object.values(failing).some(({ text }) => text === problem.text);
    // These show only when queuebot tries again, and it marks them as fixed then.
    case 'copy':
    case 'webhook':
    case 'setting':
      return true;
    default: {
      const group = state.groups[problem.groupId ?? ''];
      return group && isChosen(group) ? holdsInGroup(state, problem, group) : undefined;
    }
  }
}

/** Several settings can be wrong at once, and several tasks can fail. Of the rest, only the latest counts. */
function matterOf(problem: NotedProblem): string {
  const cause = causeOf(problem);
  const several = cause === 'setting' || cause === 'failing';
  return [problem.group, several ? problem.text : cause].join('\n');
}

export function standingOf(state: State, problem: NotedProblem): Standing {
  const held = holds(state, problem);
  if (held === false) return 'fixed';
  const latest = state.account.problems.findLast((other) => matterOf(other) === matterOf(problem));
  return held && latest === problem ? 'current' : 'past';
}
