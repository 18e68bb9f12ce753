/** Questions that many parts ask of the state. */
import { fromStored, type StoredConfig } from '../../config/stored.js';
import type { Config, Locale } from '../../config/types.js';
import type { Copy, GroupRecord, OccurrenceRecord, Post, State } from '../../store/state.js';

export function isChosen(group: GroupRecord | undefined): boolean {
  if (!group) return false;
  return group.choice === undefined ? group.settings.length > 0 : group.choice === 'added';
}

export const chosenGroups = (state: State): GroupRecord[] =>
  Object.values(state.groups).filter(isChosen);

/** A group that was upgraded keeps its record, even if it was also chosen by its new id. */
export function groupOfChat(state: State, chatId: string): GroupRecord | undefined {
  const groups = Object.values(state.groups);
  return groups.find(({ id, chat }) => chat.id === chatId && id !== chatId) ?? state.groups[chatId];
}

export interface Held {
  occurrence: OccurrenceRecord;
  copy: Copy;
}

const indexes = new WeakMap<State['occurrences'], Map<string, Held[]>>();

/** Every occurrence that has a copy in the group, its own and shared ones. */
export function copiesIn(state: State, groupId: string): Held[] {
  let index = indexes.get(state.occurrences);
  if (!index) {
    index = new Map();
    for (const occurrence of Object.values(state.occurrences)) {
      for (const copy of occurrence.copies) {
        index.set(copy.groupId, [...(index.get(copy.groupId) ?? []), { occurrence, copy }]);
      }
    }
    indexes.set(state.occurrences, index);
  }
  return index.get(groupId) ?? [];
}

/** The group's own occurrences. */
export const occurrencesOf = (state: State, groupId: string): OccurrenceRecord[] =>
  copiesIn(state, groupId).flatMap(({ occurrence }) =>
    occurrence.groupId === groupId ? occurrence : [],
  );

/** What members of the group can still sign up for, cancelled lists included. */
export const openIn = (state: State, groupId: string): Held[] =>
  copiesIn(state, groupId).filter(({ occurrence, copy }) => !occurrence.ended && !copy.withdrawn);

export const currentPost = (copy: Copy, page = 0): Post | undefined =>
  copy.posts.find((post) => post.page === page && !post.retired);

/** The post that showed the same page before this one. */
export const predecessor = (copy: Copy, post: Post): Post | undefined =>
  copy.posts.slice(0, copy.posts.indexOf(post)).findLast(({ page }) => page === post.page);

export type SentPost = Post & { messageId: number };

/** The posts whose reactions count. */
export const livePosts = (copy: Copy): SentPost[] =>
  copy.posts.filter(
    (post): post is SentPost =>
      post.messageId !== undefined && (!post.retired || post.retired === 'expired'),
  );

/** Finds a post by the reason of its message; in a draft, too. */
export function findPost<C extends Pick<Copy, 'posts'>>(
  occurrence: { copies: C[] } | undefined,
  reason: string,
): { copy: C; post: C['posts'][number] } | undefined {
  for (const copy of occurrence?.copies ?? []) {
    const post = copy.posts.find((one) => one.reason === reason);
    if (post) return { copy, post };
  }
  return undefined;
}

const configs = new WeakMap<StoredConfig, Config>();

/** The group's last good config, pinned or not. */
export function configOf(state: State, groupId: string): Config | undefined {
  const stored = state.configs[groupId]?.accepted?.understood;
  if (stored && !configs.has(stored)) configs.set(stored, fromStored(stored));
  return stored && configs.get(stored);
}

export function localeOf(state: State, groupId: string): Locale {
  const { language = 'en', timezone = 'Etc/UTC' } = configOf(state, groupId) ?? {};
  return { language, timezone };
}

export const MOST_OPEN = 50;

export const hasRoom = ({ state }: { state: State }, groupId: string): boolean =>
  occurrencesOf(state, groupId).filter(({ ended }) => !ended).length < MOST_OPEN;
