/** The answer to `/q export ledger`. */
import { bookedWithin, toLedger } from '../../history/ledger-export.js';
import { dayRange } from '../../history/range.js';
import { Refusal } from '../typed/refusal.js';
import { asFile } from './answers.js';
import type { Answer, TellCall } from './call.js';
import { historyOf } from './history.js';

/** Credit belongs to no event, so it is left out where the argument names one. */
function creditFor({ known, groupId, locale }: TellCall, argument: string) {
  const match = /^\s*(?:(\S*)\.\.(\S*))?\s*$/.exec(argument);
  const range = match && dayRange(match[1], match[2], locale.timezone);
  const own = Object.values(known.state.credits).filter((one) => one.groupId === groupId);
  return range ? own.map((credit) => bookedWithin(credit, range)) : [];
}

export async function ledgerFile(call: TellCall, argument: string): Promise<Answer> {
  const credits = creditFor(call, argument);
  const lists = await historyOf(call, argument).catch((error: unknown) => {
    // A pass can be bought before the first game.
    if (error instanceof Refusal && credits.some(({ bookings }) => bookings.length > 0)) return [];
    throw error;
  });
  const ids = new Set(lists.map(({ id }) => id));
  const bills = (await call.store.bills()).filter(({ id }) => ids.has(id));
  const content = toLedger([...bills, ...credits], call.known.state.groups, ',', 'group');
  return asFile(call, call.words.reply.export, {
    name: 'ledger.csv',
    mimeType: 'text/csv',
    content,
  });
}
