/** The likeliest lines for one that has a problem, in either form of the config. */
import { WORDS } from '../../languages/index.js';
import { FILL_IN, mendValue, type Guessing, type Proposal } from '../announcements/index.js';
import { normaliseEmoji } from '../emoji.js';
import { PLAIN_KEYS, type Key } from '../keys/index.js';
import type { Problem } from '../problem.js';

export interface Drafting extends Guessing {
  /** The zone to propose for a config that names none. */
  likelyZone: string | undefined;
}

const REMARKS: Key[] = ['kind', 'capacity', 'organizers'];

/** The line that a problem asks to be added to its event. */
export function missingLine(problem: Problem, { language }: Guessing): Proposal | undefined {
  const { daysBefore, units } = WORDS[language].understood;
  if (problem.code === 'before-opens' && problem.days)
    return { key: 'opens', value: daysBefore(units.days(problem.days)) };
  const key = PLAIN_KEYS.find((each) => each === problem.needs);
  return key && { key, value: FILL_IN };
}

/** What stands in for `key: value`. With none, the line goes. `word` is the key as it was spelt. */
export function mended(
  problem: Problem,
  { key, value }: Proposal,
  guessing: Guessing,
  word?: string,
): Proposal[] {
  const blank = [{ key, value: FILL_IN }];
  const swapped = (wrong: string, right = FILL_IN) => [
    { key, value: normaliseEmoji(value).replace(wrong, right).trim() },
  ];
  switch (problem.code) {
    case 'repeated-key':
      return key === 'where' ? [{ key: 'description', value }] : [];
    case 'lasts-twice':
    case 'roles-no-turns':
      return [];
    case 'not-a-reaction':
    case 'reaction-off':
      return swapped(problem.value, String(problem.allowed).split(' ')[0]);
    case 'role-emoji-off':
    case 'role-emoji-taken':
      return swapped(problem.value, '');
    case 'after-start':
      return mendValue(key, key === 'closes' ? `1 day before ${value}` : value, guessing) ?? blank;
    case 'bad-choice':
      if (key === 'heading') return swapped(problem.value, problem.suggestion);
      break;
    default:
  }
  const lines = mendValue(key, value, guessing, word);
  const isSame = lines?.length === 1 && lines[0]?.key === key && lines[0].value === value;
  if (lines && !isSame) return lines;
  // `Type: friendly` and `Players: all welcome` use an everyday word, and not the key.
  const isRemark =
    word !== undefined && word !== key && REMARKS.includes(key) && !/[\d@]/.test(value);
  return isRemark ? [{ key: 'description', value }] : blank;
}
