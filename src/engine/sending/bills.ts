/** Making a bill show who has paid. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Bill, BillMessage } from '../../store/bill.js';
import { editBillMessage } from '../mutations/bills.js';
import { pauseAfter } from '../mutations/pause-group.js';
import { GRAVE_REFUSALS } from '../state/group-access.js';
import { billText, isEditable } from '../state/bills.js';
import { hashOf } from '../state/hash.js';
import type { Known } from '../state/known.js';
import type { SendContext } from './context.js';
import { checkAgainIfOutrun } from './edit.js';

const UNANSWERED_KEPT = 5;

const outdated = new WeakMap<Bill, BillMessage[]>();

/** The bill's messages that should show another text, and can. */
export function toEdit(known: Known, bill: Bill): BillMessage[] {
  const messages =
    outdated.get(bill) ?? bill.messages.filter((one) => one.shown !== hashOf(billText(bill, one)));
  outdated.set(bill, messages);
  return messages.filter((message) => isEditable(known, message));
}

export const topicOf = ({ copies }: Bill, groupId: string): number | undefined =>
  copies.find((copy) => copy.groupId === groupId)?.topicId;

export async function editBill(ctx: SendContext, id: string, reason: string): Promise<void> {
  const bill = ctx.state.bills[id];
  const message = bill?.messages.find((one) => one.reason === reason);
  const group = ctx.state.groups[message?.groupId ?? ''];
  if (!bill || !message?.sent || !group) return;
  const text = billText(bill, message);
  const store = (fields: Partial<BillMessage>) =>
    ctx.transactions.update((tx) =>
      editBillMessage(tx, id, reason, (one) => Object.assign(one, fields)),
    );

  // If the answer is lost, nobody knows what the message shows.
  const hash = hashOf(text);
  const { unanswered } = message;
  const tried = [...new Set([...(unanswered ?? []), hash])].slice(-UNANSWERED_KEPT);
  await store({ shown: undefined, unanswered: tried });
  const began = ctx.clock.now();
  try {
    await ctx.writer.edit(group.chat, message.sent.messageId, { text, entities: [] });
  } catch (error) {
    if (!(error instanceof TelegramError) || error.kind === 'unsure') throw error;
    await store({ unanswered });
    if (GRAVE_REFUSALS[error.code] ?? failedAs(error, 'no-access', 'muted', 'topic-closed')) {
      await ctx.transactions.update((tx) =>
        pauseAfter(tx, group.id, error, topicOf(bill, group.id)),
      );
    } else if (failedAs(error, 'edit-expired', 'message-gone', 'topic-deleted', 'refused')) {
      return store({ frozen: true });
    }
    throw error;
  }
  await store({ shown: hash, unanswered });
  if (unanswered) checkAgainIfOutrun(ctx, group.id, began);
}
