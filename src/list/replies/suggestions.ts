/** What a reply that is not understood may still suggest. It is worth a question at most. */
import { AGAINST, has, REASONS, type Said } from './clause.js';
import type { Clause, Kind, Token } from './tokens.js';

const GLUE: Kind[] = ['filler', 'polite', 'sorry', 'nearDay', 'unsure'];
const TRIGGERS: Kind[] = [...AGAINST, 'signUp', 'coming', 'reason', 'paid', 'done'];

/** Whether someone else stands before the words that matter, as in "Bob is ill". */
function isAboutOthers(tokens: Token[]): boolean {
  const words = tokens.filter(
    ({ kind }) => !GLUE.includes(kind) && kind !== 'not' && kind !== 'no',
  );
  const before = words[words.findIndex(({ kind }) => TRIGGERS.includes(kind)) - 1];
  return has(tokens, 'others', 'guest') || before?.kind === 'name';
}

function meaningOf(tokens: Token[], isSorry: boolean): Said['means'] | undefined {
  const words = tokens.filter(({ kind }) => !GLUE.includes(kind) && kind !== 'me');
  const [first] = words;
  const isNegative = has(tokens, 'not', 'no', 'notComing');
  if (first && has([first], 'paid', 'done') && !isNegative)
    return first.kind === 'paid' ? 'paid' : 'done';
  if (has(tokens, 'otherDay', 'idioms', 'late', 'time', 'role')) return undefined;
  if (has(tokens, 'signOff', 'mayNotCome')) return has(tokens, 'not') ? undefined : 'no';
  if (has(tokens, 'attend', 'signUp')) return isNegative || isSorry ? 'no' : 'join';
  const signs = [isSorry, has(tokens, ...AGAINST), has(tokens, ...REASONS)];
  return signs.filter(Boolean).length >= 2 ? 'no' : undefined;
}

export function suggestedBy(clauses: Clause[]): Said | undefined {
  const isSorry = clauses.some(({ tokens }) => has(tokens, 'sorry'));
  const [means] = clauses
    .filter(({ tokens, isQuestion }) => !isQuestion && !has(tokens, 'if') && !isAboutOthers(tokens))
    .flatMap(({ tokens }) => meaningOf(tokens, isSorry) ?? []);
  return means && { means, by: 'hint', isClear: false };
}
