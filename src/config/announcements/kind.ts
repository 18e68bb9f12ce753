import { VOCABULARIES } from '../../languages/index.js';
import type { Key } from '../keys/index.js';
import { says } from '../words/lookup.js';
import type { Guessing, Proposal } from './proposal.js';
import type { Statement } from './statements.js';

/** These name a kind, or are of use in a queue. */
const TELLING: Key[] = ['kind', 'slot', 'desks', 'carry over'];

/** People only attend what a poster announces, unless it speaks of turns. "No game in exam week" does not. */
export function kindOf(statements: Statement[], { language }: Guessing): Proposal[] {
  const tells = ({ lines, text }: Statement) =>
    lines.some(({ key }) => TELLING.includes(key)) ||
    (says(text, 'turns') && !(lines.length > 0 && lines.every(({ key }) => key === 'skip')));
  return statements.some(tells)
    ? []
    : [{ key: 'kind', value: VOCABULARIES[language].writing.attendance }];
}
