/** Judging by a reading of a post whether pushes announced what changed on it. */
import type { Reaction } from '../../../chat/reaction.js';
import { SECOND } from '../../../time.js';
import { pushHeard, pushMissed } from '../../mutations/push-trust.js';
import type { PostRead } from '../../reading/reactions.js';
import type { Tx } from '../../state/transactions.js';
import type { Source } from '../../state/reaction-sources.js';
import type { PostReading } from '../../state/group-watch.js';

/** A reaction that is this much older than the first push was not announced by it. */
const SLOWEST_PUSH = 10 * SECOND;

/** `last` is the reading before. With none, the change may be from a time when no push could come. */
export function judgePushes(
  tx: Tx,
  { group, post, list }: Source,
  last: PostReading | undefined,
  read: PostRead,
): void {
  if (tx.state.account.reactionNotifications !== 'everyone') return;
  // Telegram need not tell an account what it did itself.
  const isOther = (personId: string) => personId !== tx.state.account.ownerId;
  const given = read.reactions.filter(
    ({ person, emoji }) => isOther(person.id) && !post.marks[person.id]?.emoji.includes(emoji),
  );
  const present = new Set(read.reactions.map(({ person }) => person.id));
  const removed = Object.keys(post.marks).some(
    (id) => isOther(id) && !present.has(id) && !last?.missing.has(id),
  );
  if (given.length === 0 && !removed) return;

  const kind = given.length > 0 ? 'reactions' : 'removals';
  const pushes = list.pushes.get(post.reason) ?? [];
  const firstPush = tx.clock.now() - (tx.clock.now() - (pushes[0]?.at ?? Infinity));
  const wasOverdue = ({ person, date }: Reaction) =>
    !post.marks[person.id] && date < firstPush - SLOWEST_PUSH;
  const announced = pushes.length > 0 && !given.some(wasOverdue);
  if (!announced && last) pushMissed(tx, group.id, kind);
  if (announced && pushes.some(({ sure }) => sure)) pushHeard(tx, group.id, kind);
}
