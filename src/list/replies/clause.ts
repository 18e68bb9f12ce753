/** What one clause of a reply says, by rules that know no language. */
import {
  AGAINST,
  choiceIn,
  COMPANY,
  countOf,
  EMPTY,
  guestsIn,
  has,
  hasOnly,
  hasUnknown,
  REASONS,
  textsOf,
  without,
  type Said,
} from './said.js';
import { bySign } from './signs.js';
import type { Clause, Kind, Token } from './tokens.js';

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
