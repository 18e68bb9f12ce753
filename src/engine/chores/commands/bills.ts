/** Getting a command about money ready to run. */
import { TelegramError } from '../../../chat/failure.js';
import type { Person } from '../../../chat/person.js';
import { MINUTE } from '../../../time.js';
import type { BillCall, Call } from '../../commands/call.js';
import { billsIn } from '../../state/bills.js';
import type { Context } from '../../state/context.js';
import { creditsIn, pricedIn } from '../../state/credit.js';
import { peopleKnown } from '../../state/earlier-lists.js';
import { readAllBills } from '../bills.js';
import { isOrganizer, ROUGHLY } from './rights.js';

/** How long a command waits for reactions that cannot be read. */
const PATIENCE = MINUTE;

/** A 💯 that came before a command pays what the bill said then, so it is read first. */
export async function readBillsFirst(ctx: Context, { message }: Call, groupIds: string[]) {
  try {
    for (const groupId of new Set(groupIds)) await readAllBills(ctx, groupId);
  } catch (error) {
    if (!(error instanceof TelegramError) || ctx.clock.now() < message.date + PATIENCE) throw error;
  }
}

/** A command with no number, in a group with no credit, costs no request for this. */
async function creditScopeOf(ctx: Context, call: Call) {
  const { groupId, terms } = call;
  const hasNumber = terms.some(({ text }) => /^[^@]*\d/.test(text));
  const credits = creditsIn(ctx.state, groupId);
  const priced = hasNumber || credits.length > 0 ? pricedIn(ctx.state, groupId) : [];
  const holdsCreditOf: string[] = [];
  const people: Person[] = [];
  for (const hostId of new Set([...priced, ...credits].map((one) => one.groupId))) {
    const own = priced.filter((one) => one.groupId === hostId);
    const trustFor = terms.length > 0 ? undefined : ROUGHLY;
    let runsAll = own.length > 0 || hostId === groupId;
    for (const list of own.length > 0 ? own : [undefined])
      runsAll &&= await isOrganizer(ctx, call, list, trustFor);
    if (runsAll) holdsCreditOf.push(hostId);
    if (runsAll && hasNumber) people.push(...(await peopleKnown(ctx.store, hostId)));
  }
  const chat = hasNumber && holdsCreditOf.length > 0 && ctx.state.groups[groupId]?.chat;
  const { listed = [] } = chat ? await ctx.reader.members(chat) : {};
  const members = listed.flatMap(({ person, isHuman }) => (isHuman ? person : []));
  return { holdsCreditOf, people, members };
}

export async function billScopeOf(
  ctx: Context,
  call: Call,
): Promise<Omit<BillCall, keyof Call | 'tx'>> {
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
  return { listId: [...sent.values()][0], organizes, ...(await creditScopeOf(ctx, call)) };
}
