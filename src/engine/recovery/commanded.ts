/** A list that a command made is in no config, so it is made again from that command. */
import type { Message } from '../../chat/message.js';
import { WORDS } from '../../render/words/index.js';
import type { State } from '../../store/state.js';
import { Refusal, typedIn } from '../commands/call.js';
import { oneOff } from '../commands/create.js';
import { picked, poll } from '../commands/polls.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import type { Opening } from '../lists/opening.js';
import { open } from '../lists/settle.js';
import { localeOf } from '../lookup.js';
import { hasStray } from './strays.js';

/** Every list that a message can have led to, for finding its posts again. */
function openingsMadeBy(state: State, groupId: string, message: Message): Opening[] {
  const typed = typedIn(message.text);
  const origin = typed && {
    ...typed,
    groupId,
    message,
    words: WORDS[localeOf(state, groupId).language],
  };
  try {
    if (origin?.name === 'new') return [oneOff(state, origin)];
    if (origin?.name !== 'poll') return [];
    const opening = poll(state, origin);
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
export function reopenCommanded(ctx: Context, tx: Tx, groupId: string): void {
  const { origins } = ctx.watch(groupId);
  for (const opening of origins.flatMap((one) => openingsMadeBy(tx.state, groupId, one))) {
    if (opening.timing.ends > ctx.clock.now() && hasStray(ctx, tx, opening)) open(ctx, tx, opening);
  }
}
