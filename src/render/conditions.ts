/** The part of a post for those who come only if there are enough, and reading it back. */
import type { Locale } from '../config/types.js';
import { conditionsOf, type ShownCondition } from '../roster/conditions.js';
import type { List } from '../roster/types.js';
import { withoutIsolates } from './direction.js';
import { labelOf, ownTextIn } from './label.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

export function conditionLines(list: List, { language }: Locale) {
  const { conditional, onlyIf } = WORDS[language].game;
  return conditionsOf(list).map(({ person, needs = 0 }) => ({
    text: `• ${labelOf(person)} · ${SIGN.condition} ${onlyIf(needs)}`,
    section: conditional,
  }));
}

const LINE = new RegExp(
  `^• (?<name>.+?)(?: \\(@(?<username>\\w+)\\))? · ${SIGN.condition} \\D*(?<needs>\\d+)\\D*$`,
  'u',
);

export const conditionsIn = (text: string): ShownCondition[] =>
  text.split('\n').flatMap((shown) => {
    const { line, chosenName: restoredName } = ownTextIn(shown);
    const { name, username, needs } = LINE.exec(line)?.groups ?? {};
    if (name === undefined) return [];
    return { name: withoutIsolates(name), username, needs: Number(needs), restoredName };
  });
