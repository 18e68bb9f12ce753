/** Getting a command about money ready to run. */
import { TelegramError } from '../../../chat/failure.js';
import { MINUTE } from '../../../time.js';
import type { BillCall, Call } from '../../commands/call.js';
import { billsIn } from '../../state/bills.js';
import type { Context } from '../../state/context.js';
import { readBills } from '../bills.js';
import { isOrganizer, ROUGHLY } from './rights.js';

/** How long a command waits for reactions that cannot be read. */
const PATIENCE = MINUTE;

/** A 💯 that came before a command pays what the bill said then, so it is read first. */
export async function readBillsFirst(ctx: Context, { message }: Call, groupIds: string[]) {
  try {
    for (const groupId of new Set(groupIds)) await readBills(ctx, groupId);
  } catch (error) {
    if (!(error instanceof TelegramError) || ctx.clock.now() < message.date + PATIENCE) throw error;
  }
}

export async function billScopeOf(
  ctx: Context,
  call: Call,
): Promise<Pick<BillCall, 'listId' | 'organizes'>> {
  const { groupId, message, terms } = call;
  const bills = billsIn(ctx.state, groupId);
  await readBillsFirst(
    ctx,
    call,
    bills.flatMap(({ copies }) => copies.map((one) => one.groupId)),
  );
  const organizes: string[] = [];
  // With no words after it, a command is about its sender, and needs no rights.
  for (const bill of terms.length > 0 ? bills : []) {
    const trustFor = bill === bills[0] ? undefined : ROUGHLY;
    if (await isOrganizer(ctx, call, bill, trustFor)) organizes.push(bill.id);
  }
  const chatId = ctx.state.groups[groupId]?.chat.id ?? '';
  const sent = await ctx.store.sent(chatId, message.replyTo === undefined ? [] : [message.replyTo]);
  return { listId: [...sent.values()][0], organizes };
}
