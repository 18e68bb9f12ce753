/** Cutting a reply into clauses of known phrases, signs, names and other words. */
import { normaliseEmoji } from '../../config/emoji.js';
import { fold, tidy } from '../../config/text.js';
import { LANGUAGES, type Language } from '../../languages/index.js';
import { phrasebookOf, type Phrasebook, type Sense } from './phrases.js';

/** `nearDay` may or may not be the list's date. A `name` is any other word with a capital. */
export type Kind = Sense | '+' | '-' | 'number' | 'time' | 'role' | 'nearDay' | 'name' | 'word';

export interface Token {
  kind: Kind;
  text: string;
}

export interface Clause {
  tokens: Token[];
  isQuestion: boolean;
}

/** What words can refer to on the list that is answered. */
export interface Subject {
  roles: string[];
  /** Of its date, from Monday as 0, and counted from the day of the message. */
  weekday: number;
  daysAhead: number;
  /** The folded words of the writer's name, and of the other names on the list. */
  writer: string[];
  people: string[];
}

const CLOCK = String.raw`\d\d?(?:[:.h]\d\d(?: ?(?:[ap]\.?m|h|uhr)\b)?| ?(?:[ap]\.?m|h|uhr)\b)`;
const PIECE = new RegExp(
  [
    String.raw`(?<time>${CLOCK})(?: ?- ?${CLOCK})?(?!\d|\.\d)`,
    String.raw`(?<time2>(?:[01]?\d|2[0-3])[- ][0-5][05])(?![\d:]| ?\p{L}{3})`,
    String.raw`(?<number>\d+(?:[.,]\d+)?)(?!st|nd|rd|th)`,
    String.raw`(?<word>@?[\p{L}\d][\p{L}\p{M}\d_']*)`,
    String.raw`(?<plus>\++)`,
    // A dash inside a sentence is a sign only if nothing but a number follows it.
    String.raw`(?<minus>^-{1,2}(?![-_>])|(?<= )-(?=\d(?!\d)| ?$|,))`,
    String.raw`(?<=[\p{L}\d])-(?=[\p{L}\d])(?<hyphen>)`,
    String.raw`(?<other>[%°=<>_"“”«»„#]|-{3})`,
    String.raw`(?<stop>[-,.;:!?()¿…]|\p{Extended_Pictographic})`,
  ].join('|'),
  'giu',
);

/** A smiley has dashes and brackets that mean nothing. */
const SMILEY = /(?<!\d)[:;]'?-?[()DP/]+(?![\p{L}\d])/gu;

/** The text as every language reads it: phrases are not yet looked up. */
export function piecesOf(text: string): Clause[] {
  const plain = tidy(normaliseEmoji(text).replaceAll('\n', ';'))
    .replace(/[’‘ʼ`´]/g, "'")
    .replaceAll('➕', '+')
    .replaceAll('➖', '-')
    .replaceAll('&', '+')
    .replace(SMILEY, ',');
  let clause: Clause = { tokens: [], isQuestion: false };
  const clauses = [clause];
  for (const { 0: piece, groups = {} } of plain.matchAll(PIECE)) {
    const { time = groups.time2, number, word, plus, minus, other, stop } = groups;
    if (time) clause.tokens.push({ kind: 'time', text: time });
    else if (number) clause.tokens.push({ kind: 'number', text: number });
    else if (plus ?? minus) clause.tokens.push({ kind: plus ? '+' : '-', text: piece });
    else if (word ?? other) clause.tokens.push({ kind: 'word', text: piece });
    else if (stop) {
      if (stop === '?')
        (clauses.findLast(({ tokens }) => tokens.length) ?? clause).isQuestion = true;
      clauses.push((clause = { tokens: [], isQuestion: stop === '¿' }));
    }
  }
  return clauses.filter(({ tokens }) => tokens.length > 0);
}

const LONGEST_PHRASE = 7;
const INSIDE: (Kind | undefined)[] = ['sorry', 'polite', 'filler', 'unsure', 'nearDay', 'so'];

/** A role is also known by another ending, as in "defender" for "Defenders" or "вратарём". */
function roleNamed(words: string[], roles: string[], names: string[]): string | undefined {
  if (roles.length === 0) return undefined;
  const typed = fold(words.join(' '));
  const isForm = (name: string) =>
    name.length > 4 &&
    words.length === name.split(' ').length &&
    typed.startsWith(name.slice(0, -1)) &&
    typed.length <= name.length + 2;
  return roles[names.includes(typed) ? names.indexOf(typed) : names.findIndex(isForm)];
}

const isKeeper = (role: string) =>
  LANGUAGES.some((language) => phrasebookOf(language).senseOf([role]) === 'keeper');

function dayKind(word: string, book: Phrasebook, subject: Subject): Kind | undefined {
  const near = book.indexIn('nearDays', word);
  if (near !== undefined) return near === subject.daysAhead ? 'polite' : 'nearDay';
  const weekday = /^[a-z]{2}$/.test(word) ? undefined : book.indexIn('weekdays', word);
  if (weekday === undefined) return undefined;
  return weekday === subject.weekday ? 'polite' : 'otherDay';
}

/** Of two readings, the one that leaves no lone verb or "not" over is the better. */
const costOf = ([phrase]: Token[]) =>
  phrase?.kind === 'attend' || phrase?.kind === 'not' ? 1.5 : 1;

function lookUp(pieces: Token[], book: Phrasebook, subject: Subject): Token[] {
  const words = pieces.map(({ text }) => text.toLowerCase());
  const roleNames = subject.roles.map((role) =>
    fold(role)
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  );
  const alone = words.map((word) => book.senseOf([word]) ?? dayKind(word, book, subject));
  // "Ich" is an answer by itself, and means nothing inside "bin ich dabei".
  const isInside = (at: number) =>
    INSIDE.includes(alone[at]) || alone[at] === 'me' || alone[at] === 'maybe';

  const shapes = words.map((word, at) => {
    if (pieces[at]?.kind === 'number') return '<number>';
    return alone[at] === 'polite' && dayKind(word, book, subject) === 'polite' ? '<day>' : word;
  });
  const isName = pieces.map((piece, at) => !alone[at] && unknown(piece).kind === 'name');
  const isShaped = words.map((word, at) => word !== shapes[at] || (at > 0 && isName[at]));

  /** A phrase with a day, a number or a name in it. */
  function shapedAt(from: number, to: number): Sense | undefined {
    if (!isShaped.slice(from, to).includes(true)) return undefined;
    const span = shapes.slice(from, to);
    const named = (ending: (word: string) => string) =>
      span.map((word, at) => (at > 0 && isName[from + at] ? `<name>${ending(word)}` : word));
    return [span, named(() => ''), named((word) => word.slice(-1))]
      .filter((one) => one.some((word, at) => word !== words[from + at]))
      .map((one) => book.senseOf(one))
      .find(Boolean);
  }

  function phraseAt(from: number, to: number): Token[] | undefined {
    const span = words.slice(from, to);
    const role = roleNamed(span, subject.roles, roleNames);
    if (role !== undefined) return [{ kind: 'role', text: role }];
    const text = span.join(' ');
    const whole = to - from === 1 ? alone[from] : (book.senseOf(span) ?? shapedAt(from, to));
    const keeper = whole === 'keeper' && subject.roles[roleNames.findIndex(isKeeper)];
    if (keeper) return [{ kind: 'role', text: keeper }];
    if (whole) return [{ kind: whole, text }];
    const inner = span
      .map((_, at) => from + at)
      .slice(1, -1)
      .filter(isInside);
    // The phrase may need some of the inner words, so they are left out from the first, then from the last.
    for (const out of inner.flatMap((_, at) => [inner.slice(at), inner.slice(0, at + 1)])) {
      const kind = book.senseOf(span.filter((_, at) => !out.includes(from + at)));
      if (!kind || INSIDE.includes(kind)) continue;
      const rest = out.map((at) => ({ kind: alone[at] ?? 'filler', text: words[at] ?? '' }));
      return [{ kind, text }, ...rest.filter((one) => one.kind !== 'me')];
    }
    return undefined;
  }

  /** Number words are read only where guests are counted: "sei" and "once" are other words too. */
  function numberAt(at: number): Token[] | undefined {
    const isBrought = [2, 3].some(
      (length) => at >= length && book.senseOf(words.slice(at - length, at)) === 'with',
    );
    const before = alone[at - 1] ?? pieces[at - 1]?.kind ?? '';
    const counts = isBrought || ['+', '-', 'plus', 'minus', 'with'].includes(before);
    const index = counts ? book.indexIn('numbers', words[at] ?? '') : undefined;
    return index === undefined ? undefined : [{ kind: 'number', text: String(index + 1) }];
  }

  function unknown(piece: Token): Token {
    if (piece.kind !== 'word') return piece;
    const word = fold(piece.text);
    if (subject.writer.includes(word.replace('@', ''))) return { ...piece, kind: 'me' };
    const isNamed = /^(?:@|\p{Lu}.*\p{Ll})/u.test(piece.text) || subject.people.includes(word);
    return isNamed ? { ...piece, kind: 'name' } : piece;
  }

  // From the end, the reading of the rest with the fewest unknown words, and then the fewest phrases.
  const rests = [{ tokens: [] as Token[], cost: 0 }];
  for (const [from, piece] of [...pieces.entries()].reverse()) {
    const readings = rests.slice(0, LONGEST_PHRASE).flatMap((rest, more) => {
      const known = (more === 0 ? numberAt(from) : undefined) ?? phraseAt(from, from + 1 + more);
      if (!known && more > 0) return [];
      const cost = rest.cost + (known ? costOf(known) : 2 * pieces.length);
      return { tokens: [...(known ?? [unknown(piece)]), ...rest.tokens], cost };
    });
    rests.unshift(readings.reduce((best, one) => (one.cost < best.cost ? one : best)));
  }
  return rests[0]?.tokens ?? [];
}

const isPerson = (token: Token | undefined) => token?.kind === 'name' || token?.kind === 'guest';

/** "But" and "if" begin a clause, and so do an "and" that joins no people and a "so" after a reason. */
function split({ tokens, isQuestion }: Clause): Clause[] {
  const parts: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    const next = tokens.slice(at + 1).find(({ kind }) => kind !== 'filler');
    const joinsClauses = token.kind === 'and' && !isPerson(tokens[at - 1]) && !isPerson(next);
    const concludes = token.kind === 'so' && at >= 2 && next !== undefined;
    if (token.kind === 'but' || joinsClauses || concludes) parts.push([]);
    else if (token.kind === 'so') parts.at(-1)?.push({ ...token, kind: 'filler' });
    else if (token.kind === 'if') parts.push([token]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter(({ length }) => length > 0).map((part) => ({ tokens: part, isQuestion }));
}

export function clausesOf(pieces: Clause[], language: Language, subject: Subject): Clause[] {
  const book = phrasebookOf(language);
  const isNextWeek = subject.daysAhead > subject.weekday;
  return pieces.flatMap((clause, index) => {
    const tokens = lookUp(clause.tokens, book, subject).map((token, at, all): Token => {
      if (token.kind === 'nextWeek') return { ...token, kind: isNextWeek ? 'nearDay' : 'otherDay' };
      // "At 7" is a time, and "at 7 degrees" is none.
      const isHour = /^(?:1?\d|2[0-3])$/.test(token.text) && book.isAt(all[at - 1]?.text ?? '');
      if (isHour && !['word', 'late', 'idioms', 'guest'].includes(all[at + 1]?.kind ?? ''))
        return { kind: 'time', text: `${token.text}:00` };
      // Spanish "si" is "if", and also "sí" as most people type it.
      const standsAlone = at === all.length - 1 || (at === 0 && index === 0);
      const isYes = token.kind === 'if' && standsAlone && book.says('yes', [token.text]);
      return isYes ? { ...token, kind: 'yes' } : token;
    });
    return split({ ...clause, tokens });
  });
}

/** The same pieces, with slips of the finger mended. */
export function mended(pieces: Clause[], language: Language): Clause[] {
  const book = phrasebookOf(language);
  const mend = (token: Token) =>
    token.kind === 'word'
      ? { ...token, text: book.meantBy(token.text.toLowerCase()) ?? token.text }
      : token;
  return pieces.map((clause) => ({ ...clause, tokens: clause.tokens.map(mend) }));
}
