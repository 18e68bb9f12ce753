/** Replies to a bill and to a question, and words after `/q`, which are read with no list at hand. */
import type { Person } from '../../chat/person.js';
import { fold } from '../../config/text.js';
import type { Language } from '../../languages/index.js';
import { has, hasOnly, namesIn, type Said } from './said.js';
import { areJust } from './queue-talk.js';
import { bestOf, readReply, type Setting } from './read.js';
import { piecesOf } from './tokens.js';

const NO_LIST = { roles: [], weekday: NaN, daysAhead: 0, writer: [], people: [] };
const COMMA = { kind: 'and', text: ',' } as const;

/** On the bill itself, which has an `emoji`, "done" says paid too, and a `+` or a "yes" suggests it. */
export function paymentIn(
  { text, from }: { text: string; from: Person },
  language: Language,
  billEmoji: string | undefined,
): Pick<Said, 'isClear' | 'amount'> | undefined {
  const isOnBill = billEmoji !== undefined;
  const emoji: Setting['emoji'] = new Map(isOnBill ? [[billEmoji, { means: 'paid' }]] : []);
  const said = readReply(text, { ...NO_LIST, writer: fold(from.name).split(' '), language, emoji });
  if (!said || said.guests !== undefined || said.isPlural) return undefined;
  const { means, by } = said;
  if (means === 'paid' || (isOnBill && means === 'done')) return said;
  const isYes = by === 'sign' || by === 'word' || (by === 'emoji' && !text.includes('👍'));
  return isOnBill && means === 'join' && isYes ? { isClear: false } : undefined;
}

const LONGEST_NEWS = 120;
/** "Dan paid ❌" and "Dan paid 😂" may say the opposite. */
const DOUBTFUL_EMOJI = /(?![✅✔👍💯])\p{Extended_Pictographic}/u;

/** Who is said to have paid, as in "Dan and Eve paid me cash". In "paid Dan", he may have been paid. */
export function payersIn(text: string, language: Language, payers: Person[]) {
  if (text.length > LONGEST_NEWS) return undefined;
  const people = payers.flatMap(({ name }) => fold(name).split(' '));
  const setting = { ...NO_LIST, people, language, emoji: new Map() };
  const { clauses } = bestOf(setting, () => piecesOf(text));
  if (clauses.some(({ isQuestion }) => isQuestion)) return undefined;
  const stated = clauses.filter(({ tokens }) => !hasOnly(tokens, 'polite'));
  const tokens = stated.flatMap((one, at) => [...(at > 0 ? [COMMA] : []), ...one.tokens]);
  const end = tokens.findIndex((token) => !has([token], 'name', 'and'));
  const [subject, rest] = [tokens.slice(0, end), tokens.slice(end)];
  if (subject.length === 0) {
    const isTurned = rest[0]?.kind === 'paid' && hasOnly(rest.slice(1), 'name', 'and');
    return isTurned ? { names: namesIn(rest), isClear: false } : undefined;
  }
  const isSaid = rest.some(
    (_, at) =>
      areJust('havePaid', rest.slice(0, at + 1)) &&
      hasOnly(rest.slice(at + 1), 'filler', 'number', 'me', 'polite', 'unsure'),
  );
  const isClear = stated.length === 1 && areJust('havePaid', rest) && !DOUBTFUL_EMOJI.test(text);
  return isSaid ? { names: namesIn(subject), isClear } : undefined;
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
