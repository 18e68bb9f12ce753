/** Which group is meant by what a person types: its id, `@name`, link or title. */
import type { GroupName } from '../../chat/group.js';
import { sameUsername } from '../../list/people/names.js';
import type { Copy, GroupRecord, State } from '../../store/state.js';
import { chosenGroups, configOf, isChosen, localeOf } from './lookup.js';

export const LINK = /^(?:https?:\/\/)?(?:www\.)?(?:t|telegram)\.(?:me|dog)\/(.+)$/i;

const plain = (title: string) => title.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

/** Whether `typed` names the group, as far as can be told without asking Telegram. */
export function names(typed: string, group: GroupName): boolean {
  const text = typed.trim();
  const [first, second] = LINK.exec(text)?.[1]?.split(/[/?#]/) ?? [];
  if (first === 'c') return group.id === `-100${second?.padStart(10, '0') ?? ''}`;
  if (first !== undefined) return sameUsername(first, group.username);
  if (text.startsWith('@')) return sameUsername(text.slice(1), group.username);
  return text.replace(/^[−–—]/, '-') === group.id || plain(text) === plain(group.title);
}

/** A title that two chosen groups share names neither: anyone can rename a group of their own. */
export function chosenGroup(state: State, typed: string): GroupRecord | undefined {
  const matches = chosenGroups(state).filter(({ id, chat }) => id === typed || names(typed, chat));
  return matches.length === 1 ? matches[0] : undefined;
}

/** The group that `typed` names, if it accepts the host's lists. */
export function agreeingGroup(state: State, hostId: string, typed: string): string | undefined {
  const guest = chosenGroup(state, typed);
  if (!guest || guest.id === hostId || !isChosen(state.groups[hostId])) return undefined;
  const accepts = configOf(state, guest.id)?.accepts ?? [];
  return accepts.some((host) => chosenGroup(state, host)?.id === hostId) ? guest.id : undefined;
}

/** The groups among `alsoIn` that accept the host's lists. */
export const guestGroups = (state: State, hostId: string, alsoIn: string[]): string[] => [
  ...new Set(alsoIn.flatMap((typed) => agreeingGroup(state, hostId, typed) ?? [])),
];

/** A shared list as a guest group has it before anything is posted there. */
export const guestCopy = (state: State, groupId: string): Copy => ({
  groupId,
  ...localeOf(state, groupId),
  topicId: state.configs[groupId]?.accepted?.topicId,
  posts: [],
  notices: [],
});
