/** What a reply can say, and the questions that every reading asks of its tokens. */
import type { TypedAnswer } from '../answers/typed-answers.js';
import type { Kind, Token } from './tokens.js';

export interface Said extends Omit<TypedAnswer, 'means' | 'part'> {
  means: TypedAnswer['means'] | 'pass' | 'paid';
  /** Otherwise it is only likely. */
  isClear: boolean;
  /**
   * What carries it. A `statement` can be nothing but an answer, a `phrase` also begins other sentences,
   * a `word` such as "yes" answers anything, and a `hint` only suggests an answer.
   */
  by: 'sign' | 'statement' | 'phrase' | 'word' | 'okay' | 'hint' | 'emoji';
  /** The writer speaks of themselves too, so `guests` are all that they bring. */
  withSelf?: boolean | undefined;
  /** The writer comes with those named, who may be members. */
  isWith?: boolean | undefined;
  /** It is in the plural, and can be about other people. */
  isPlural?: boolean | undefined;
  /** The writer brings nobody. */
  isAlone?: boolean | undefined;
  time?: string | undefined;
  /** What was paid. */
  amount?: number | undefined;
}

const UNKNOWN: Kind[] = ['word', 'name', 'idioms', 'others', 'attend', 'comes', 'keeper', 'task'];
export const EMPTY: Kind[] = ['sorry', 'polite', 'filler', 'nearDay', 'unsure'];
export const REASONS: Kind[] = ['reason', 'mayNotCome'];
export const AGAINST: Kind[] = ['signOff', 'notComing', 'pass', 'mayNotCome'];

export const has = (tokens: Token[], ...kinds: Kind[]): boolean =>
  tokens.some(({ kind }) => kinds.includes(kind));
export const hasOnly = (tokens: Token[], ...kinds: Kind[]): boolean =>
  tokens.every(({ kind }) => kinds.includes(kind));
export const hasUnknown = (tokens: Token[]): boolean => has(tokens, ...UNKNOWN);
export const without = (tokens: Token[], ...kinds: Kind[]) =>
  tokens.filter(({ kind }) => !kinds.includes(kind));
export const textsOf = (tokens: Token[], kind: Kind) =>
  tokens.flatMap((token) => (token.kind === kind ? token.text : []));

export const countOf = (token: Token | undefined) =>
  token?.kind === 'number' && /^[1-9]$/.test(token.text) ? Number(token.text) : undefined;

/** Words in a row are one name, as in "Sam Lee and Tom". */
export function namesIn(tokens: Token[]): string[] {
  const runs = tokens.map(({ kind, text }) => (kind === 'name' ? text : '\n')).join(' ');
  return runs.split('\n').flatMap((name) => name.trim() || []);
}

/** "Sam and Tom", "2 friends" or "my wife". */
export function guestsIn(tokens: Token[]): Pick<Said, 'guests' | 'names'> | undefined {
  if (!has(tokens, 'name', 'guest')) return undefined;
  const names = namesIn(tokens);
  const counted = tokens.map(countOf).find((count) => count !== undefined);
  const guests = counted ?? (names.length || textsOf(tokens, 'guest').length);
  return { guests, ...(names.length > 0 && { names }) };
}

/** The role or time that is asked for, and whether it is the only one named. */
export function choiceIn(tokens: Token[]) {
  const [role, anotherRole] = textsOf(tokens, 'role');
  const [time, ...times] = textsOf(tokens, 'time');
  // "From 14:30 to 14:45" is a range, since nothing but filler stands between.
  const isOne = anotherRole === undefined && times.length <= 1;
  return { choice: { ...(role && { role }), ...(time && { time }) }, isOne };
}

export const COMPANY: Kind[] = ['name', 'guest', 'number', 'and', 'with', '+', 'plus'];
