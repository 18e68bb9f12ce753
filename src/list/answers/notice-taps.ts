/**
 * Reactions on notices. They mean what they mean on a post, but people also use them to say "seen",
 * so taking one away undoes only what that very reaction did.
 */
import type { Meaning } from '../../config/types.js';
import { entryOf, signsUp } from '../rows.js';
import type { Act, List } from '../types.js';
import { applyActs } from './apply-acts.js';
import type { Circumstances } from './circumstances.js';
import { inOrder } from './reaction-diff.js';

interface Taps {
  onPosts: Act[];
  onNotices: Act[];
}

/** What a person's reaction on the list's posts means now, if they have one. */
export type OnPost = (personId: string) => Meaning | undefined;

/** What it amounts to that someone took a reaction off a notice, if anything. */
function undoing(list: List, removal: Act, onPost: Meaning | undefined): Act | undefined {
  const { notice, was } = removal;
  const entry = entryOf(list, removal.person);
  const aside = list.aside.find(({ person }) => person.id === removal.person.id);
  const person = entry?.person ?? aside?.person ?? removal.person;
  const back = (meaning: Meaning | undefined): Act => ({
    ...removal,
    person,
    meaning,
    uncovered: true,
  });
  if (aside && aside.notice === notice) {
    return onPost && aside.as !== 'after-close' ? { ...back(onPost), notice: undefined } : removal;
  }
  if (!entry || entry.leftAt !== undefined) return undefined;
  if (entry.signedOn === notice && !signsUp(onPost)) return { ...removal, was: 'join' };
  const shows = was === 'guest' ? entry.lastGuest?.byReaction : entry.status === was;
  if (!shows || was === onPost) return undefined;
  return back(entry.lastGuest?.byReaction && was !== 'guest' ? 'guest' : 'join');
}

/** Applies what was done on posts and on notices, in the order that it was done. */
export function applyTaps(
  before: List,
  taps: Taps,
  onPost: OnPost,
  circumstances: Circumstances,
): List {
  const isRemoval = ({ meaning }: Act) => meaning === undefined;
  const onPosts = inOrder(taps.onPosts);
  const given = [...onPosts, ...taps.onNotices]
    .filter((change) => !isRemoval(change))
    .sort((a, b) => a.date - b.date)
    // Changing 🤝 to 👍 on a notice takes back the guest that it brought.
    .map((one) => (one.notice && one.was === 'guest' ? { ...one, uncovered: true } : one));
  const list = applyActs(before, [...onPosts.filter(isRemoval), ...given], circumstances);
  return taps.onNotices.filter(isRemoval).reduce((result, removal) => {
    const { id } = removal.person;
    const change = given.some(({ person }) => person.id === id)
      ? undefined
      : undoing(result, removal, onPost(id));
    return change ? applyActs(result, [change], circumstances) : result;
  }, list);
}

/** Once a notice is no longer read, those who signed up on it have no reaction to take away. */
export function withoutNotice(list: List, notice: string): List {
  if (list.entries.every(({ signedOn }) => signedOn !== notice)) return list;
  const entries = list.entries.map((entry) =>
    entry.signedOn === notice ? { ...entry, signedOn: undefined, added: true } : entry,
  );
  return { ...list, entries };
}
