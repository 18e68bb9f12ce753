/** The part of a post for those who come only if there are enough. */
import type { Locale } from '../config/types.js';
import { conditionsOf } from '../list/answers/conditions.js';
import type { List } from '../list/types.js';
import { labelOf } from './label.js';
import { SIGN } from './signs.js';
import { WORDS } from '../languages/index.js';

export function conditionLines(list: List, { language }: Locale) {
  const { conditional, onlyIf } = WORDS[language].conditions;
  return conditionsOf(list).map(({ person, needs = 0 }) => ({
    text: `• ${labelOf(person)} · ${SIGN.condition} ${onlyIf(needs)}`,
    section: conditional,
  }));
}
