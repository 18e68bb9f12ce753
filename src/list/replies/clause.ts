/** What one clause of a reply says, by rules that know no language. */
import type { TypedAnswer } from '../answers/typed-answers.js';
import type { Clause, Kind, Token } from './tokens.js';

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

/** The strongest first. */
const ANSWERS: Partial<Record<Kind, [Said['means'], Said['by']]>> = {
  signOff: ['no', 'statement'],
  signUp: ['join', 'statement'],
  notComing: ['no', 'phrase'],
  pass: ['pass', 'phrase'],
  skip: ['skip', 'phrase'],
  paid: ['paid', 'phrase'],
  done: ['done', 'phrase'],
  weAreDone: ['done', 'phrase'],
  coming: ['join', 'phrase'],
  mayNotCome: ['no', 'hint'],
  maybe: ['maybe', 'phrase'],
  undecided: ['maybe', 'hint'],
  mayCome: ['join', 'hint'],
  no: ['no', 'word'],
  yes: ['join', 'word'],
  me: ['join', 'word'],
  okay: ['join', 'okay'],
};
const ANSWER_KINDS = Object.keys(ANSWERS) as Kind[];

const UNKNOWN: Kind[] = ['word', 'name', 'idioms', 'others', 'attend', 'comes', 'keeper', 'task'];
const EMPTY: Kind[] = ['sorry', 'polite', 'filler', 'nearDay', 'unsure'];
export const REASONS: Kind[] = ['reason', 'mayNotCome'];
export const AGAINST: Kind[] = ['signOff', 'notComing', 'pass', 'mayNotCome'];

export const has = (tokens: Token[], ...kinds: Kind[]): boolean =>
  tokens.some(({ kind }) => kinds.includes(kind));
export const hasOnly = (tokens: Token[], ...kinds: Kind[]): boolean =>
  tokens.every(({ kind }) => kinds.includes(kind));
export const hasUnknown = (tokens: Token[]): boolean => has(tokens, ...UNKNOWN);
const without = (tokens: Token[], ...kinds: Kind[]) =>
  tokens.filter(({ kind }) => !kinds.includes(kind));
const textsOf = (tokens: Token[], kind: Kind) =>
  tokens.flatMap((token) => (token.kind === kind ? token.text : []));

const countOf = (token: Token | undefined) =>
  token?.kind === 'number' && /^[1-9]$/.test(token.text) ? Number(token.text) : undefined;

/** Words in a row are one name, as in "Sam Lee and Tom". */
export function namesIn(tokens: Token[]): string[] {
  const runs = tokens.map(({ kind, text }) => (kind === 'name' ? text : '\n')).join(' ');
  return runs.split('\n').flatMap((name) => name.trim() || []);
}

/** "Sam and Tom", "2 friends" or "my wife". */
function guestsIn(tokens: Token[]): Pick<Said, 'guests' | 'names'> | undefined {
  if (!has(tokens, 'name', 'guest')) return undefined;
  const names = namesIn(tokens);
  const counted = tokens.map(countOf).find((count) => count !== undefined);
  const guests = counted ?? (names.length || textsOf(tokens, 'guest').length);
  return { guests, ...(names.length > 0 && { names }) };
}

/** The role or time that is asked for, and whether it is the only one named. */
function choiceIn(tokens: Token[]) {
  const [role, anotherRole] = textsOf(tokens, 'role');
  const [time, ...times] = textsOf(tokens, 'time');
  // "From 14:30 to 14:45" is a range, since nothing but filler stands between.
  const isOne = anotherRole === undefined && times.length <= 1;
  return { choice: { ...(role && { role }), ...(time && { time }) }, isOne };
}

const COMPANY: Kind[] = ['name', 'guest', 'number', 'and', 'with', '+', 'plus'];

function afterPlus(before: Token[], after: Token[], isWord: boolean): Said | undefined {
  const said = { means: 'join', by: 'sign', isClear: true } as const;
  const own: Kind[] = ['coming', 'signUp'];
  const withSelf = has(before, 'me', 'yes', '+', 'with', ...own) || has(after, ...own);
  if (has(after, ...AGAINST, 'not', 'no') && !has(after, 'late'))
    return has(after, 'number') || isWord ? undefined : { ...said, isClear: false };
  const count = countOf(after[0]);
  const lead = without(after, ...EMPTY, ...own, 'me');
  const end = lead.findIndex(({ kind }) => !COMPANY.includes(kind));
  const company = end < 0 ? lead : lead.slice(0, end);
  const rest = lead.slice(company.length);
  // "+5 min" and "+3 degrees" count no people.
  const isMeasure = company.at(-1)?.kind === 'number' && after[1] === rest[0] && rest.length > 0;
  if (isMeasure && rest[0]?.kind === 'late' && count !== 1) return { ...said, isClear: false };
  if (company.some((one) => one.kind === 'number' && countOf(one) === undefined))
    return has(rest, 'late') && !hasUnknown(rest) ? said : undefined;
  const guests = guestsIn(company);
  if (guests) {
    // "+ Sam will drive" may be about a member, and "+ @bob" is.
    const isClear = !hasUnknown(rest) && !guests.names?.some((name) => name.startsWith('@'));
    const isWith = company[0]?.kind === 'with';
    return isClear || !isWord ? { ...said, ...guests, withSelf, isWith, isClear } : undefined;
  }
  // "+1 to that" and "plus it is raining" agree with something.
  if ((count !== undefined || isWord) && hasUnknown(rest)) return undefined;
  if (has(rest, 'others') || after[0]?.kind === 'idioms') return { ...said, isClear: false };
  const { choice, isOne } = choiceIn(after);
  const counted = withSelf && count ? { guests: count, withSelf } : { people: count };
  const [word, another] = rest;
  // One unknown word may be a name with no capital.
  const names = word?.kind === 'word' && !another ? [word.text] : undefined;
  const means = has(after, 'maybe') && !has(after, 'late') ? 'maybe' : 'join';
  return { ...said, means, ...counted, ...choice, names, isClear: isOne };
}

function afterMinus(after: Token[], isWord: boolean): Said | undefined {
  const said = { means: 'leave', by: 'sign', isClear: true } as const;
  const rest = without(after, ...EMPTY, 'me');
  const [first, second] = rest;
  const people = countOf(first);
  // "-5 degrees".
  const isMeasure =
    people === undefined || (second && ['word', 'idioms', 'late'].includes(second.kind));
  if (first?.kind === 'number' && (isMeasure || (people > 2 && after.length > 1 && !second)))
    return undefined;
  const subject = rest[people ? 1 : 0];
  const guests = subject && has([subject], 'name', 'guest') ? guestsIn(rest) : undefined;
  if (guests) {
    const isClear = hasOnly(rest, ...COMPANY, ...AGAINST, ...REASONS);
    return isClear || !isWord ? { ...said, ...guests, isClear } : undefined;
  }
  if (has(rest, 'coming', 'signUp', 'mayCome', 'yes') && !has(rest, ...REASONS, ...AGAINST))
    return undefined;
  if (!subject || has([subject], ...REASONS, ...AGAINST, 'no')) return { ...said, people };
  // A dash also begins an item of a list, or a remark.
  if (isWord || (has(rest, 'idioms', 'others', 'late') && !has(rest, ...REASONS))) return undefined;
  const names = subject.kind === 'word' && !second ? [subject.text] : undefined;
  return { ...said, people, names, isClear: false };
}

function bySign(tokens: Token[], at: number): Said | undefined {
  const [before, sign, after] = [tokens.slice(0, at), tokens[at], tokens.slice(at + 1)];
  const isWord = sign?.kind === 'plus' || sign?.kind === 'minus';
  const isPlus = sign?.kind === '+' || sign?.kind === 'plus';
  if (isPlus && after[0]?.kind === '-') return undefined;
  const own: Kind[] = isPlus
    ? ['yes', 'coming', 'signUp', '+', 'okay', 'with']
    : [...AGAINST, ...REASONS];
  if (hasOnly(before, ...EMPTY, ...own, 'me'))
    return isPlus ? afterPlus(before, after, isWord) : afterMinus(after, isWord);
  // "Sam +" speaks for Sam.
  if (!hasOnly(before, 'name', 'guest') || after.length > 0) return undefined;
  return { means: isPlus ? 'join' : 'leave', by: 'sign', ...guestsIn(before), isClear: false };
}

/** "Bringing Sam", "I'm in with a friend" or "my friend can't come". */
function aboutGuests(tokens: Token[]): Said | undefined {
  const named = guestsIn(tokens);
  // "Bringing 2" may count anything.
  const count = has(tokens, 'with') ? countOf(tokens.at(-1)) : undefined;
  const guests = named ?? (count ? { guests: count } : undefined);
  const isAgainst = has(tokens, ...AGAINST, 'not', 'no');
  const answers: Kind[] = isAgainst
    ? [...AGAINST, 'not', 'no', 'me']
    : ['coming', 'signUp', 'yes', 'me'];
  // "Sam is coming" is news, and "my friend is coming" may be a guest.
  const verbs: Kind[] = has(tokens, 'guest') ? ['comes'] : [];
  if (!guests || !hasOnly(tokens, ...EMPTY, ...COMPANY, ...answers, ...verbs)) return undefined;
  if (isAgainst) {
    const isOwn = has(tokens, 'me', 'and', 'with') && !has(tokens, 'comes');
    if (isOwn)
      return has(tokens, ...AGAINST) ? { means: 'no', by: 'hint', isClear: false } : undefined;
    return { means: 'leave', by: 'hint', ...guests, isClear: false };
  }
  const withSelf = has(tokens, ...answers);
  const isBrought = has(tokens, 'with');
  if (!isBrought && !has(tokens, 'comes') && !(withSelf && has(tokens, 'and', 'guest')))
    return undefined;
  // Someone who is named may be a member, and answer for themselves.
  const isClear = isBrought && named !== undefined && !named.names;
  return {
    means: 'join',
    by: 'phrase',
    ...guests,
    withSelf: withSelf && has(tokens, 'with', 'and'),
    isWith: withSelf && isBrought,
    isClear,
  };
}

/** "Two of us" and "just me". */
function byParty(tokens: Token[]): Said | undefined {
  if (!hasOnly(tokens, ...EMPTY, 'two', 'alone', 'coming', 'signUp', 'mayCome', 'yes', 'me'))
    return undefined;
  const said = { means: 'join', by: 'phrase', isClear: false } as const;
  if (has(tokens, 'two')) return { ...said, guests: 1, withSelf: true };
  return has(tokens, 'alone') ? { ...said, isAlone: true } : undefined;
}

function byChoice({ tokens, isQuestion }: Clause): Said | undefined {
  const { choice, isOne } = choiceIn(tokens);
  const wishes: Kind[] = ['take', 'signUp', 'coming', 'mayCome', 'me', 'yes', 'okay'];
  const isWished = has(tokens, 'take', 'signUp', 'mayCome');
  if (isQuestion && !isWished) return undefined;
  const isPlain = hasOnly(tokens, ...EMPTY, ...wishes, 'role', 'time', 'with');
  if (!isPlain && (!isWished || has(tokens, 'others', 'name', 'not', 'no', ...AGAINST)))
    return undefined;
  // On a list with no times, only "I'll come at 19:15" says anything, and "19:15" does not.
  const by = has(tokens, 'signUp', 'coming') ? 'phrase' : choice.role ? 'phrase' : 'hint';
  return { means: 'join', by, ...choice, isClear: isPlain && isOne && !isQuestion };
}

/** "Yes", "no" and "me" begin too many sentences to count with anything but politeness. */
function byWord(tokens: Token[], said: Said): Said | undefined {
  const rest = without(tokens, 'nearDay', 'sorry', 'polite', 'okay', 'unsure');
  const kinds = new Set(rest.map(({ kind }) => kind));
  // "Yes yes" and "no no" can be a sigh.
  if (kinds.size <= 1 || hasOnly(rest, 'yes', 'me'))
    return { ...said, isClear: said.isClear && kinds.size === rest.length };
  const isLate = said.means === 'join' && has(rest, 'late');
  const isExcused = said.means === 'no' && has(rest, 'reason') && rest[1]?.kind === 'filler';
  return (isLate || isExcused) && !hasUnknown(rest) ? { ...said, isClear: false } : undefined;
}

function byPhrase({ tokens, isQuestion }: Clause): Said | undefined {
  const kind = ANSWER_KINDS.find((one) => has(tokens, one));
  const [means, by] = (kind && ANSWERS[kind]) ?? [];
  if (!means || !by) {
    const isLate = has(tokens, 'late') && has(tokens, 'filler', 'take') && !has(tokens, 'not');
    const suggested = isLate ? 'join' : hasOnly(tokens, 'unsure') ? 'maybe' : undefined;
    if (!suggested || isQuestion || hasUnknown(tokens)) return undefined;
    return { means: suggested, by: 'hint', isClear: false };
  }
  const isClear = by !== 'hint' && by !== 'okay' && !isQuestion;
  const said: Said = { means, by, isClear, isPlural: kind === 'weAreDone' };
  const likely = { ...said, isClear: false };
  if (isQuestion && kind !== 'mayCome' && by !== 'statement') return undefined;
  if (by === 'word' || by === 'okay') return byWord(tokens, said);

  const at = tokens.findIndex((token) => token.kind === kind);
  const [before, after] = [tokens.slice(0, at), tokens.slice(at + 1)];
  const isAgainst = means === 'no' || means === 'pass';
  // An unknown word before it is likely to be whom it is about.
  if (
    hasUnknown(before) &&
    !(by === 'statement' && before.length > 2 && !has(before, 'others', 'name'))
  )
    return undefined;
  if (has(tokens, 'not') || (!isAgainst && has(before, 'no'))) {
    const isDenial =
      means === 'join' && by !== 'hint' && !hasUnknown(tokens) && !has(tokens, 'late');
    if (isDenial) return { ...likely, means: 'no' };
    if (by !== 'statement' || !has(after, 'not')) return undefined;
  }
  if (means === 'join' && has(tokens, 'notComing', 'pass')) return { ...likely, means: 'no' };
  if (has(tokens, 'late') && means !== 'join') return undefined;
  if (means === 'join' && has(tokens, ...REASONS)) {
    // "I'm in hospital".
    return has(tokens, 'mayNotCome') && !hasUnknown(tokens)
      ? { ...likely, means: 'no' }
      : undefined;
  }
  const reasonAt = isAgainst ? after.findIndex((token) => REASONS.includes(token.kind)) : -1;
  const own = reasonAt < 0 ? after : after.slice(0, reasonAt);
  const hasNumber = has(own, 'number') && !has(tokens, 'late');
  if (hasUnknown(own) || has(own, 'with', 'guest') || (hasNumber && means !== 'paid'))
    return by === 'statement' && !has(own, 'others') ? likely : undefined;
  if (hasUnknown(before) || (hasUnknown(after) && by !== 'statement')) return likely;
  const [amount, another] = [...textsOf(tokens, 'number'), ...textsOf(tokens, 'time')];
  if (means === 'paid' && amount !== undefined && another === undefined && !has(tokens, 'maybe'))
    return { ...said, amount: Number(amount.replace(',', '.')) };
  // "8 in for Monday" counts heads.
  const isCount = means === 'join' && has(before, 'number') && !has(tokens, 'late');
  if (hasNumber || isCount || has(own, 'time', 'role')) return likely;
  if (!has(tokens, 'maybe') || means === 'maybe' || has(tokens, 'late')) return said;
  return means === 'join' ? { ...said, means: 'maybe' } : likely;
}

export function saidIn(clause: Clause): Said | undefined {
  const { tokens, isQuestion } = clause;
  if (has(tokens, 'if', 'otherDay')) return undefined;
  // In "+ +1", the first sign is the writer's own.
  const sign = tokens.findIndex(
    (token, at) => has([token], '+', '-', 'plus', 'minus') && tokens[at + 1]?.kind !== '+',
  );
  if (sign >= 0) return isQuestion ? undefined : bySign(tokens, sign);
  return (
    (isQuestion ? undefined : (aboutGuests(tokens) ?? byParty(tokens))) ??
    (has(tokens, 'role', 'time') ? byChoice(clause) : undefined) ??
    byPhrase(clause)
  );
}
