/** Sending a note to Saved Messages so that it rings the owner's phone. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Outgoing } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { drop, editMessage } from '../mutations/outbox.js';
import { countRing, mayRing } from '../mutations/ring-owner.js';
import type { SendContext } from './context.js';

/** Under 10 s ahead it would go out at once and silently. By this time the owner shows as offline again. */
const AHEAD = 30 * SECOND;

/** One that cannot ring becomes an ordinary note. A repeat has the same `randomId`, and so sends nothing. */
export async function ring(ctx: SendContext, message: Outgoing): Promise<void> {
  const { reason } = message;
  const silence = () =>
    ctx.transactions.update((tx) => editMessage(tx, reason, { rings: undefined }));
  if ((message.expires ?? Infinity) <= ctx.clock.now())
    return ctx.transactions.update((tx) => drop(tx, reason));
  if (!mayRing(ctx, message)) return silence();
  try {
    await ctx.writer.schedule(message, ctx.clock.now() + AHEAD);
  } catch (error) {
    const mayPass = failedAs(error, 'offline', 'unsure', 'flood', 'logged-out');
    if (mayPass || !(error instanceof TelegramError)) throw error;
    if (error.kind !== 'duplicate') return silence();
  }
  await ctx.transactions.update((tx) => {
    countRing(tx, message);
    // It has no id in the chat until Telegram sends it.
    drop(tx, reason);
  });
}
