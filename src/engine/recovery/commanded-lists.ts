/** A list that a command made is in no config, so it is made again from that command. */
import type { Message } from '../../chat/message.js';
import { isMarked } from '../../render/own-posts.js';
import { WORDS } from '../../languages/index.js';
import type { State } from '../../store/state.js';
import { open } from '../mutations/settle.js';
import type { Tx } from '../state/transactions.js';
import { localeOf } from '../state/lookup.js';
import type { Opening } from '../state/opening.js';
import { typedIn } from '../typed/command.js';
import { oneOff } from '../typed/one-off.js';
import { picked, pollOf } from '../typed/poll.js';
import { Refusal } from '../typed/refusal.js';
import { adoptStrays } from './adopt.js';
import { postsOfOpening } from './strays.js';

/** Every list that a message can have led to, for finding its posts again. */
function openingsMadeBy(
  state: State,
  groupId: string,
  message: Message,
  earlier: Opening[],
): Opening[] {
  const typed = typedIn(message.text);
  const origin = typed && {
    ...typed,
    groupId,
    message,
    words: WORDS[localeOf(state, groupId).language],
  };
  try {
    if (origin?.name === 'new') return [oneOff(state, origin, earlier.toReversed())];
    if (origin?.name !== 'poll') return [];
    const opening = pollOf(state, origin);
    return [
      opening,
      ...(opening.poll?.dates ?? []).map((date) => picked(opening, date, message.date)),
    ];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Opens the lists that commands had made, once the config that they were read with is known. */
export function reopenCommanded(tx: Tx, groupId: string): void {
  const { origins } = tx.watch(groupId);
  const made: Opening[] = [];
  for (const message of origins.toSorted((a, b) => a.id - b.id)) {
    made.push(...openingsMadeBy(tx.state, groupId, message, made));
  }
  for (const opening of made.filter(({ timing }) => timing.ends > tx.clock.now())) {
    const posts = postsOfOpening(tx, opening);
    const isFinished = posts.some(({ text }) => isMarked(text, 'ended'));
    if (posts.length > 0 && !isFinished) adoptStrays(tx, open(tx, opening));
  }
}
