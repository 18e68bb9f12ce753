/** Reading a member's reply: a clear answer, a likely one, or chatter. A wrong answer is worse than none. */
import { normaliseEmoji } from '../../config/emoji.js';
import { tidy } from '../../config/text.js';
import { LANGUAGES, type Language } from '../../languages/index.js';
import { saidIn } from './clause.js';
import { AGAINST, has, hasOnly, hasUnknown, namesIn, REASONS, type Said } from './said.js';
import { inQueue, type Place } from './queue-talk.js';
import { suggestedBy } from './suggestions.js';
import { clausesOf, mended, piecesOf, type Clause, type Subject } from './tokens.js';

export interface Setting extends Subject {
  /** The group's. The other languages are read too. */
  language: Language;
  /** What the list's own emoji say. */
  emoji: Map<string, Pick<Said, 'means' | 'guests' | 'withSelf' | 'role'>>;
  place?: Place | undefined;
}

const LONGEST = 300;
const MOST_MENDED = 5;

const EMOJI = /\p{Extended_Pictographic}(?:\u200d\p{Extended_Pictographic})*/gu;
const SUGGESTS_YES = /^[👍✅✔☑🙋✋]/u;
const SUGGESTS_NO = /^[👎❌✖🙅]/u;
/** "I can't 😂" is about a joke. */
const LAUGHTER = /[😂🤣😆💀]|\){2}/u;
const PLUS_MINUS = /^(?:\+ ?\/? ?-|±)$/;
/** A list of items, a link or a command. */
const NO_ANSWER = /\n\s*[-+•]\s*\p{L}|:\/\/|^\s*\//u;

const STRENGTH: Said['by'][] = ['sign', 'statement', 'phrase', 'word', 'hint', 'okay'];
const sideOf = ({ means }: Said) => (means === 'leave' || means === 'pass' ? 'no' : means);

function byEmoji(text: string, clauses: Clause[], { emoji }: Setting): Said | undefined {
  const all = [...new Set(normaliseEmoji(text).match(EMOJI))];
  const tokens = clauses.flatMap((clause) => clause.tokens);
  if (text.includes('?') || !hasOnly(tokens, 'polite', 'me', 'okay')) return undefined;
  const [meant, another] = all.flatMap((one) => emoji.get(one) ?? []);
  // "Thanks 👍" and "😂👍" are about what the post says.
  if (meant)
    return { ...meant, by: 'emoji', isClear: !another && !tokens.length && all.length === 1 };
  const [only = ''] = tokens.length > 0 ? [] : all;
  const means = SUGGESTS_YES.test(only) ? 'join' : SUGGESTS_NO.test(only) ? 'no' : undefined;
  return means && { means, by: 'emoji', isClear: false };
}

/** What is left of an answer beside a clause that gives none: all of it, a likelihood, or nothing. */
function beside(said: Said, { tokens, isQuestion }: Clause, comesFirst: boolean): Said | undefined {
  const likely = { ...said, isClear: false };
  const isAgainst = sideOf(said) === 'no';
  const isWeak = said.by === 'word' || said.by === 'okay' || said.by === 'hint';
  const isExcuse = isAgainst && has(tokens, ...REASONS);
  if (hasOnly(tokens, 'sorry', 'polite', 'okay')) return said;
  if (has(tokens, 'if')) {
    // "Can't come, ask Bob if you need a ball" is cut at its "if" too, so it is asked about.
    return isWeak || (isAgainst && said.by === 'phrase') ? undefined : likely;
  }
  if (isWeak && (hasUnknown(tokens) || isQuestion || hasOnly(tokens, 'filler')))
    return isExcuse && !isQuestion ? likely : undefined;
  if (has(tokens, 'otherDay')) return isAgainst && !comesFirst && !isWeak ? said : likely;
  if (has(tokens, 'late')) return said.means === 'join' ? said : likely;
  if (hasOnly(tokens, 'not', 'no') || hasOnly(tokens, 'unsure', 'filler', 'nearDay')) return likely;
  if (!isAgainst && has(tokens, ...AGAINST, 'maybe', 'undecided', 'unsure')) return likely;
  // "- sorry, Sam can't come" and "Bob: I'm in".
  if (isAgainst && hasUnknown(tokens) && has(tokens, 'signOff', 'notComing')) return likely;
  if (said.means === 'leave' && has(tokens, 'name', 'guest') && !said.guests) return likely;
  // "He is ill, so can't come".
  if (comesFirst && has(tokens, 'others', 'name')) return likely;
  if (isExcuse || (!hasUnknown(tokens) && !isQuestion)) return said;
  // "+1, good idea" agrees with something, and "can't, the door is locked" is no answer.
  const isOpen = said.people !== undefined || (isAgainst && said.by === 'phrase');
  return comesFirst || isOpen ? likely : said;
}

/** Two clauses that each give an answer, the stronger first. */
function together(main: Said, other: Said): Said {
  const isClear = main.isClear && other.isClear;
  if (main.means === 'join' && other.means === 'join') {
    // "I'm in, +1" is the writer and a guest.
    const count = main.people ?? other.people;
    const isBeside = count !== undefined && other.by !== 'hint' && other.by !== 'okay';
    const guests = main.guests ?? other.guests ?? (isBeside ? count : undefined);
    const adds = (other.guests ?? other.role ?? other.time) !== undefined;
    const { role = other.role, time = other.time, names = other.names } = main;
    const party = guests === undefined ? {} : { guests, people: undefined, withSelf: true };
    const isAlone = main.isAlone ?? other.isAlone;
    return {
      ...main,
      role,
      time,
      names,
      isAlone,
      ...party,
      isClear: adds ? isClear : main.isClear,
    };
  }
  // "Yes, I can't come" and "no, I'm in" answer what was said before.
  if (other.by === 'okay' || (other.by === 'word' && main.by !== 'sign')) return main;
  if (sideOf(main) === sideOf(other)) {
    // In "can't come, my son is ill" the son is a reason, but after a bare "-" he may be a guest.
    const isAboutGuest = other.guests !== undefined && main.by === 'sign' && !main.guests;
    if (isAboutGuest) return { ...main, guests: other.guests, names: other.names, isClear: false };
    // "Bob is ill, so not coming".
    return other.names ? { ...main, isClear: false } : main;
  }
  // Whoever is in and "will let you know" something is likely to be in.
  if (main.means === 'join' && other.means === 'maybe' && other.by !== 'hint')
    return { ...other, isClear };
  return { ...main, isClear: false };
}

/** "+2 Sam, Tom" and "+ Sam, Tom and Ann" go on after the comma. */
function withNamesJoined(clauses: Clause[]): Clause[] {
  return clauses.reduce<Clause[]>((joined, clause) => {
    const last = joined.at(-1);
    const goesOn =
      last && has(last.tokens, '+', '-', 'plus') && has(last.tokens.slice(-1), 'name', 'number');
    if (
      !goesOn ||
      clause.isQuestion ||
      !hasOnly(clause.tokens, 'name', 'and') ||
      !namesIn(clause.tokens).length
    )
      return [...joined, clause];
    const tokens = [...last.tokens, { kind: 'and' as const, text: ',' }, ...clause.tokens];
    return joined.with(-1, { ...last, tokens });
  }, []);
}

function byWords(all: Clause[]): Said | undefined {
  const clauses = withNamesJoined(all);
  const answers = clauses.map(saidIn);
  const [main, ...others] = answers
    .filter((said) => said !== undefined)
    .sort((a, b) => STRENGTH.indexOf(a.by) - STRENGTH.indexOf(b.by));
  if (!main) return undefined;
  const at = answers.indexOf(main);
  let said: Said | undefined = others.reduce(together, main);
  for (const [index, clause] of clauses.entries()) {
    if (said && !answers[index]) said = beside(said, clause, index < at);
  }
  const own = clauses.flatMap(({ tokens }, index) =>
    answers[index] && !has(tokens, 'late') ? tokens : [],
  );
  return said && has(own, 'unsure', 'nearDay') ? { ...said, isClear: false } : said;
}

const unknownIn = (clauses: Clause[]) =>
  clauses.flatMap(({ tokens }) => tokens).filter(({ kind }) => kind === 'word' || kind === 'name')
    .length;

/** The message is taken to be in the language that knows most of its words. */
export function bestOf(setting: Setting, piecesFor: (language: Language) => Clause[]) {
  return [...new Set([setting.language, ...LANGUAGES])]
    .map((language) => ({ language, clauses: clausesOf(piecesFor(language), language, setting) }))
    .reduce((best, one) => (unknownIn(one.clauses) < unknownIn(best.clauses) ? one : best));
}

/** An answer with a slip of the finger in it is only likely. */
function bySlip(pieces: Clause[], setting: Setting): Said | undefined {
  if (pieces.flatMap(({ tokens }) => tokens).length > MOST_MENDED) return undefined;
  const { clauses } = bestOf(setting, (language) => mended(pieces, language));
  const said = unknownIn(clauses) === 0 ? byWords(clauses) : undefined;
  // "Nooo" is a cry.
  const isCry = said?.by === 'word' && said.means === 'no';
  return said && said.by !== 'hint' && said.by !== 'okay' && !isCry
    ? { ...said, isClear: false }
    : undefined;
}

function onAnyList(
  text: string,
  pieces: Clause[],
  { language, clauses }: ReturnType<typeof bestOf>,
  setting: Setting,
): Said | undefined {
  const said = byWords(clauses);
  if (!said || said.by === 'okay')
    return (
      byEmoji(text, clauses, setting) ?? said ?? bySlip(pieces, setting) ?? suggestedBy(clauses)
    );
  // "Yo" is "me" in Spanish, and a greeting in a group that speaks English.
  const isForeign = said.by === 'word' && language !== setting.language && language !== 'en';
  const isJoke = said.means === 'no' && said.by !== 'statement' && LAUGHTER.test(text);
  return isForeign || isJoke ? { ...said, isClear: false } : said;
}

export function readReply(text: string, setting: Setting): Said | undefined {
  if (text.length > LONGEST || NO_ANSWER.test(text)) return undefined;
  if (PLUS_MINUS.test(tidy(text))) return { means: 'maybe', by: 'hint', isClear: false };
  const pieces = piecesOf(text);
  const best = bestOf(setting, () => pieces);
  const said = onAnyList(text, pieces, best, setting);
  return setting.place ? inQueue(said, best.clauses, setting.place, setting.people) : said;
}
