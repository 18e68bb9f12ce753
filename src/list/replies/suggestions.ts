/** What a reply that is not understood may still suggest. It is worth a question at most. */
import { AGAINST, has, hasOnly, REASONS, type Said } from './said.js';
import type { Clause, Kind, Token } from './tokens.js';

const GLUE: Kind[] = ['filler', 'polite', 'sorry', 'nearDay', 'unsure'];
const TRIGGERS: Kind[] = [...AGAINST, 'signUp', 'coming', 'reason', 'paid', 'done'];

/** Whether someone else stands before the words that matter, as in "Bob is ill". */
function isAboutOthers(tokens: Token[]): boolean {
  const words = tokens.filter(
    ({ kind }) => !GLUE.includes(kind) && kind !== 'not' && kind !== 'no',
  );
  const before = words[words.findIndex(({ kind }) => TRIGGERS.includes(kind)) - 1];
  return has(tokens, 'others', 'guest', 'comes') || before?.kind === 'name';
}

const countOf = (tokens: Token[], ...kinds: Kind[]) =>
  tokens.filter(({ kind }) => kinds.includes(kind)).length;

function meaningOf(tokens: Token[], isSorry: boolean): Said['means'] | undefined {
  const words = tokens.filter(({ kind }) => !GLUE.includes(kind) && kind !== 'me');
  const [first] = words;
  const isNegative = has(tokens, 'not', 'no', 'notComing');
  if (first && has([first], 'paid', 'done') && !isNegative)
    return first.kind === 'paid' ? 'paid' : 'done';
  if (first?.kind === 'weAreDone' && !isNegative) return 'done';
  if (has(tokens, 'paid') && !isNegative && !has(tokens, 'name')) return 'paid';
  if (has(tokens, 'otherDay', 'idioms', 'late', 'time', 'role')) return undefined;
  if (has(tokens, 'signOff', 'mayNotCome')) return has(tokens, 'not') ? undefined : 'no';
  if (has(tokens, 'attend', 'signUp')) return isNegative || isSorry ? 'no' : 'join';
  // "Yes from me" and "yo quiero".
  const wishes: Kind[] = ['me', 'take', 'yes'];
  if (hasOnly(tokens, ...GLUE, ...wishes) && countOf(tokens, ...wishes) >= 2) return 'join';
  const signs = [isSorry, has(tokens, ...AGAINST), has(tokens, ...REASONS)];
  return signs.filter(Boolean).length >= 2 ? 'no' : undefined;
}

/** A phone gives the first word a capital. It is a name only if something is said of it. */
function uncapitalised({ tokens }: Clause): Token[] {
  const [first, second] = tokens;
  const isWord = first?.kind === 'name' && second && !has([second], ...TRIGGERS, 'comes', 'not');
  return isWord ? tokens.with(0, { ...first, kind: 'word' }) : tokens;
}

/** "Can I bring a friend?" */
const bringsGuest = (tokens: Token[]) =>
  has(tokens, 'guest') &&
  has(tokens, 'with') &&
  countOf(tokens, 'word') <= 1 &&
  !has(tokens, 'others', 'name', 'otherDay', 'idioms', 'not', 'no', 'number', ...AGAINST);

/** "If I finish work in time, I'll come" is one clause or two. */
const comesIf = (all: Token[]) =>
  has(all, 'if') &&
  has(all, 'coming', 'signUp') &&
  !has(all, 'others', 'name', 'otherDay', 'idioms', 'time', 'role', ...AGAINST);

/** Most who apologise under a list are leaving it, unless they say what else it is for. */
const isApology = (all: Token[]) =>
  has(all, 'sorry') &&
  has(all, 'word', 'not', 'no', 'nearDay', ...REASONS) &&
  !has(all, 'others', 'name', 'guest', 'comes', 'otherDay', 'idioms', 'late', 'time', 'role') &&
  !has(all, 'coming', 'signUp', 'number', 'if');

export function suggestedBy(clauses: Clause[]): Said | undefined {
  const hint = { by: 'hint', isClear: false } as const;
  const plain = clauses.map(uncapitalised);
  const all = plain.flat();
  const [means] = clauses
    .filter(({ tokens, isQuestion }) => !isQuestion && !has(tokens, 'if') && !isAboutOthers(tokens))
    .flatMap(({ tokens }) => meaningOf(tokens, has(all, 'sorry')) ?? []);
  if (means) return { ...hint, means, isPlural: has(all, 'weAreDone') };
  if (plain.some(bringsGuest)) return { ...hint, means: 'join', guests: 1 };
  if (clauses.some(({ isQuestion }) => isQuestion)) return undefined;
  if (comesIf(all)) return { ...hint, means: 'maybe' };
  return isApology(all) ? { ...hint, means: 'no' } : undefined;
}
