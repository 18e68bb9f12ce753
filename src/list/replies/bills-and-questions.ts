/** Replies to a bill and to a question, and words after `/q`, which are read with no list at hand. */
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

/** What a member plainly says of their own sign-up, where a command should stand. */
export function signUpIn(text: string, language: Language): 'join' | 'leave' | undefined {
  const said = readReply(text, { ...NO_LIST, language, emoji: new Map() });
  if (!said?.isClear || (said.guests ?? said.time) !== undefined) return undefined;
  // From an organizer, "not today" may be about the event.
  if (said.means === 'no') return said.by === 'statement' ? 'leave' : undefined;
  return said.means === 'join' && ['statement', 'phrase'].includes(said.by) ? 'join' : undefined;
}
