/** Reading who has reacted 💯 to a group's bills. */
import type { Chat } from '../../chat/group.js';
import type { ReactionSummary } from '../../chat/reaction.js';
import { PAID } from '../../render/bill.js';
import { applyBillTaps } from '../mutations/bill-taps.js';
import { editBillMessage } from '../mutations/bills.js';
import { inHundreds, messagesById } from '../reading/messages.js';
import { noEarlierReading, readReactions } from '../reading/reactions.js';
import { canReadReactions } from '../state/group-access.js';
import { watchedBills } from '../state/bills.js';
import type { Context } from '../state/context.js';
import { hashOf } from '../state/hash.js';

/** Other emoji are left out, so that applause costs no reading. */
function signatureOf(summary: ReactionSummary | undefined): string | undefined {
  const count = summary?.counts[PAID];
  if (!count) return undefined;
  return hashOf(JSON.stringify([count, summary.recent.filter(({ emoji }) => emoji === PAID)]));
}

async function tapsOn(ctx: Context, chat: Chat, messageId: number, hasAny: boolean) {
  if (!hasAny) {
    // A deleted bill has no reactions either, which takes no payment back.
    const isThere = (await messagesById(ctx.reader, chat, [messageId])).size > 0;
    return { tappers: [], provesAbsence: isThere, isFinal: true };
  }
  const earlier = noEarlierReading(ctx.learned.oldestFirst);
  const found = await readReactions(ctx.reader, chat, { messageId, marks: {} }, earlier);
  const tappers = found.reactions.filter(({ emoji }) => emoji === PAID).map(({ person }) => person);
  const isFinal = found.whole && !found.resumed && tappers.length > 0;
  return { tappers, provesAbsence: isFinal && found.pages === 1, isFinal };
}

export const readBills = (ctx: Context, groupId: string): Promise<void> =>
  read(ctx, groupId, false);

/** Before a paid bill can be opened again: a 💯 that it has got since must not pay it then. */
export const readAllBills = (ctx: Context, groupId: string): Promise<void> =>
  read(ctx, groupId, true);

async function read(ctx: Context, groupId: string, all: boolean): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group || !canReadReactions(group)) return;
  for (const some of inHundreds(watchedBills(ctx, groupId, all))) {
    const ids = some.map(({ messageId }) => messageId);
    const summaries = await ctx.reader.reactionSummaries(group.chat, ids);
    for (const { bill, message, messageId } of some) {
      const summary = signatureOf(summaries.find((one) => one.messageId === messageId));
      if (summary === message.summary) continue;
      const taps = await tapsOn(ctx, group.chat, messageId, summary !== undefined);
      await ctx.transactions.update((tx) => {
        applyBillTaps(tx, bill.id, message.reason, taps);
        if (taps.isFinal)
          editBillMessage(tx, bill.id, message.reason, (draft) => (draft.summary = summary));
      });
    }
  }
}
