/** A reply that says "paid" is short for `/q paid`. */
import type { Message } from '../../../chat/message.js';
import { debtsOf, isDebtOf } from '../../../history/debts.js';
import { WORDS } from '../../../languages/index.js';
import { payersIn, paymentIn } from '../../../list/replies/bills-and-questions.js';
import { PAID } from '../../../render/bill.js';
import { amountText } from '../../../render/money.js';
import { SIGN } from '../../../render/signs.js';
import type { Bill } from '../../../store/bill.js';
import { reply } from '../../commands/reply.js';
import { billsIn } from '../../state/bills.js';
import type { Context } from '../../state/context.js';
import { localeOf } from '../../state/lookup.js';
import { fitting } from '../../typed/person.js';
import { isOrganizer, ROUGHLY } from './rights.js';
import { commitFor, runAs } from './run.js';

/** An organizer's "Dan paid". Returns whether the message was that. */
async function readForOthers(ctx: Context, groupId: string, message: Message, bill: Bill) {
  const { language } = localeOf(ctx.state, groupId);
  const owing = debtsOf([bill], groupId).flatMap(({ person, amount }) =>
    amount > 0 ? person : [],
  );
  const { names = [], isClear } = payersIn(message.text, language, owing) ?? {};
  const owes = (name: string) =>
    fitting(name.startsWith('@') ? { username: name.slice(1) } : { name }, owing, '').length > 0;
  const named = names.filter(owes).join(', ');
  if (named === '' || !(await isOrganizer(ctx, { groupId, message }, bill, ROUGHLY))) return false;
  if (isClear && names.every(owes)) await runAs(ctx, groupId, message, `paid ${named}`);
  else {
    const text = `${SIGN.condition} ${WORDS[language].money.askOthersPaid(`/q paid ${named}`)}`;
    await commitFor(ctx, groupId, message, { how: 'typed' })((tx) => {
      reply(tx, { known: tx, groupId, message }, true, { text }, bill.id);
    });
  }
  return true;
}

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
  if (isOnBill && (await readForOthers(ctx, groupId, message, bill))) return true;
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
