/** Replies to a bill and to a question, which are about no row of a list. */
import type { Person } from '../../chat/person.js';
import { fold } from '../../config/text.js';
import type { Language } from '../../languages/index.js';
import type { Said } from './clause.js';
import { readReply, type Setting } from './read.js';

const NO_LIST = { roles: [], weekday: NaN, daysAhead: 0, writer: [], people: [] };

/** On the bill itself, which has an `emoji`, "done" says paid too, and a `+` or a "yes" suggests it. */
export function paymentIn(
  { text, from }: { text: string; from: Person },
  language: Language,
  billEmoji: string | undefined,
): Pick<Said, 'isClear' | 'amount'> | undefined {
  const isOnBill = billEmoji !== undefined;
  const emoji: Setting['emoji'] = new Map(isOnBill ? [[billEmoji, { means: 'paid' }]] : []);
  const said = readReply(text, { ...NO_LIST, writer: fold(from.name).split(' '), language, emoji });
  if (!said || said.guests !== undefined) return undefined;
  const { means, by } = said;
  if (means === 'paid' || (isOnBill && means === 'done')) return said;
  const isYes = by === 'sign' || by === 'word' || (by === 'emoji' && !text.includes('👍'));
  return isOnBill && means === 'join' && isYes ? { isClear: false } : undefined;
}

/** A `+` is told apart from a yes, since it also means "I am coming". */
export function agreementIn(text: string, language: Language): 'yes' | 'no' | '+' | undefined {
  const { means, by, guests, names } =
    readReply(text, { ...NO_LIST, language, emoji: new Map() }) ?? {};
  if (by === 'sign') return means === 'join' && (guests ?? names) === undefined ? '+' : undefined;
  if (by !== 'word' && by !== 'okay' && by !== 'emoji') return undefined;
  return means === 'join' ? 'yes' : 'no';
}
