/** A reply that says "paid" is short for `/q paid`. */
import type { Message } from '../../../chat/message.js';
import { debtsOf, isDebtOf } from '../../../history/debts.js';
import { WORDS } from '../../../languages/index.js';
import { paymentIn } from '../../../list/replies/bills-and-questions.js';
import { PAID } from '../../../render/bill.js';
import { SIGN } from '../../../render/signs.js';
import { reply } from '../../commands/reply.js';
import { billsIn } from '../../state/bills.js';
import type { Context } from '../../state/context.js';
import { localeOf } from '../../state/lookup.js';
import { commitFor, runAs } from './run.js';

/** Returns whether the message was about the bill of the list that it answers. */
export async function readPayment(
  ctx: Context,
  groupId: string,
  message: Message,
  listId: string | undefined,
): Promise<boolean> {
  const { replyTo, from } = message;
  const chatId = ctx.state.groups[groupId]?.chat.id;
  const bill = billsIn(ctx.state, groupId).find(({ id }) => id === listId);
  if (!bill) return false;
  const { language } = localeOf(ctx.state, groupId);
  const isOnBill = bill.messages.some(
    ({ sent }) => sent?.chatId === chatId && sent?.messageId === replyTo,
  );
  const said = paymentIn(message, language, isOnBill ? PAID : undefined);
  const debt = debtsOf([bill]).find((one) => isDebtOf(one, from) && one.amount > 0);
  if (!said || !debt) return isOnBill || said !== undefined;

  // Another amount may be a part of it, or someone else's share too.
  const isTheirShare =
    said.amount === undefined ||
    Math.round(said.amount * 10 ** debt.currency.digits) === debt.amount;
  if (said.isClear && isTheirShare) await runAs(ctx, groupId, message, 'paid');
  else {
    const text = `${SIGN.condition} ${WORDS[language].meant.paid(PAID)}`;
    await commitFor(ctx, groupId, message, { how: 'typed' })((tx) => {
      reply(tx, { known: tx, groupId, message }, false, { text }, bill.id);
    });
  }
  return true;
}
