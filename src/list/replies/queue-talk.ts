/** What people say only in a queue. It is worth a question at most. */
import { fold } from '../../config/text.js';
import { LANGUAGES } from '../../languages/index.js';
import { isNameWord } from '../people/word-forms.js';
import { has, hasOnly, type Said } from './said.js';
import { phrasebookOf, type Sense } from './phrases.js';
import type { Clause, Kind, Token } from './tokens.js';

/** The writer has yet to join the queue, or it is their turn. */
export type Place = 'outside' | 'called';

const COURTESY: Kind[] = ['sorry', 'polite', 'okay'];
const BESIDE_LATE: Kind[] = [
  ...COURTESY,
  'filler',
  'unsure',
  'number',
  'me',
  'yes',
  'signUp',
  'coming',
  'mayCome',
  'reason',
];

/** Whether the tokens, but for courtesies, are just one of these phrases in some language. */
export function areJust(sense: Sense, tokens: Token[], people: string[] = []): boolean {
  const own = tokens.filter(({ kind }) => !COURTESY.includes(kind));
  const isName = ({ kind, text }: Token) =>
    kind === 'name' || (kind === 'word' && people.some((word) => isNameWord(fold(text), word)));
  const plain = own.map(({ text }) => text.toLowerCase());
  const shaped = own.map((token, at) => {
    if (token.kind === 'task') return '<task>';
    return at > 0 && isName(token) ? '<name>' : token.text.toLowerCase();
  });
  return LANGUAGES.some((language) =>
    [plain, shaped].some((words) => phrasebookOf(language).says(sense, words)),
  );
}

const saysLate = ({ tokens }: Clause) =>
  hasOnly(tokens, 'late', ...BESIDE_LATE) &&
  tokens.some((token) => token.kind === 'late' && !areJust('notLate', [token]));

/** `said` is what the reply would say on any list. */
export function inQueue(
  said: Said | undefined,
  all: Clause[],
  place: Place,
  people: string[],
): Said | undefined {
  const hint = { by: 'hint', isClear: false } as const;
  const clauses = all.filter(({ tokens }) => !hasOnly(tokens, ...COURTESY));
  const stated = clauses.filter(({ isQuestion }) => !isQuestion);
  if (place === 'outside') {
    const joins = clauses.some(({ tokens }) => areJust('queueUp', tokens, people));
    const isUnsure = clauses.some(({ tokens }) => has(tokens, 'if', 'not', 'otherDay'));
    return said ?? (joins && !isUnsure ? { ...hint, means: 'join' } : undefined);
  }
  if (said && said.means !== 'join') return said;
  if (stated.some((clause) => saysLate(clause) || areJust('goAhead', clause.tokens)))
    return { ...hint, means: 'skip' };
  const isOver = stated.length > 0 && clauses.every(({ tokens }) => areJust('turnOver', tokens));
  return isOver ? { ...hint, means: 'done' } : said;
}
