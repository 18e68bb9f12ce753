/** A reply that says "paid" is short for `/q paid`. */
import type { Message } from '../../../chat/message.js';
import { debtsOf, isDebtOf } from '../../../history/debts.js';
import { WORDS } from '../../../languages/index.js';
import { paymentIn } from '../../../list/replies/bills-and-questions.js';
import { PAID } from '../../../render/bill.js';
import { amountText } from '../../../render/money.js';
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

  const { amount: owed, currency, parts } = debt;
  const amount = said.amount === undefined ? owed : Math.round(said.amount * 10 ** currency.digits);
  const { places = 1 } = bill.payers[parts[0]?.payer ?? 0] ?? {};
  // A host can pay for some of their places. Any other number may be a day, or a count of people.
  const isPart = amount < owed && (said.amount ?? 0) > places && amount % (owed / places) === 0;
  if (said.isClear && amount === owed) await runAs(ctx, groupId, message, 'paid');
  else if (said.isClear && isPart) await runAs(ctx, groupId, message, `paid ${said.amount}`);
  else {
    const { money } = WORDS[language];
    const text = `${SIGN.condition} ${money.askPaid(amountText(owed, currency, language), PAID)}`;
    await commitFor(ctx, groupId, message, { how: 'typed' })((tx) => {
      reply(tx, { known: tx, groupId, message }, false, { text }, bill.id);
    });
  }
  return true;
}
