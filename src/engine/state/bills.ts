/** Questions about the bills in the state. */
import { showsPayer } from '../../history/debts.js';
import { billPages } from '../../render/bill.js';
import { isSettled } from '../../list/money/dues.js';
import type { Bill, BillMessage } from '../../store/bill.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import type { Known } from './known.js';
import { hasEditLimit } from './pages.js';

/** A 💯 that is taken away this soon was a slip. Later, that is tidying up, and the payment stands. */
export const SLIP = HOUR;

/** The bills that a group sees, its own and shared ones, oldest first. */
export const billsIn = (state: State, groupId: string): Bill[] =>
  Object.values(state.bills)
    .filter(({ copies }) => copies.some((copy) => copy.groupId === groupId))
    .sort((a, b) => a.starts - b.starts);

/** Those of the lists that the group set up, oldest first. */
export const billsOf = (state: State, groupId: string): Bill[] =>
  Object.values(state.bills)
    .filter((bill) => bill.groupId === groupId)
    .sort((a, b) => a.starts - b.starts);

export const bookedAt = ({ bookings }: Bill): number => bookings.at(-1)?.at ?? 0;

const rendered = new WeakMap<Bill, Map<string, string[]>>();

export function pagesIn(bill: Bill, groupId: string): string[] {
  const pages =
    rendered.get(bill) ??
    new Map(
      bill.copies.map((copy) => [
        copy.groupId,
        billPages(bill, copy, ({ via }) => showsPayer(bill, copy.groupId, via)),
      ]),
    );
  rendered.set(bill, pages);
  return pages.get(groupId) ?? [];
}

/** A page that has lost all its rows repeats the head of the first. */
export function billText(bill: Bill, { groupId, page }: BillMessage): string {
  const pages = pagesIn(bill, groupId);
  return pages[page] ?? pages[0]?.split('\n', 1)[0] ?? '';
}

export function isEditable(known: Known, { groupId, sent, frozen }: BillMessage): boolean {
  const { chat, info } = known.state.groups[groupId] ?? {};
  if (!sent || frozen || !info || sent.chatId !== chat?.id) return false;
  return !hasEditLimit(info) || known.clock.now() < sent.date + known.learned.editLimit;
}

const settled = new WeakMap<Bill, boolean>();

export function isPaidUp(bill: Bill): boolean {
  const answer = settled.get(bill) ?? isSettled(bill);
  settled.set(bill, answer);
  return answer;
}

/** The messages in a group on which a reaction can still change something, or with `all` every bill's. */
export function watchedBills({ state, clock }: Known, groupId: string, all = false) {
  const chatId = state.groups[groupId]?.chat.id;
  return billsIn(state, groupId)
    .filter((bill) => all || !isPaidUp(bill) || clock.now() < bookedAt(bill) + SLIP)
    .flatMap((bill) =>
      bill.messages.flatMap((message) =>
        message.sent && message.sent.chatId === chatId
          ? { bill, message, messageId: message.sent.messageId }
          : [],
      ),
    );
}
