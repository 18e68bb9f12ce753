/** Who is a regular: `@ann, @bob`, or `3 of last 5`. */
import { refuse } from '../problem.js';
import { fold, tidy } from '../text.js';
import type { Regulars } from '../types.js';
import { INDEX_OF, means } from '../words/lookup.js';
import { readUsernames } from './simple.js';

/** The most earlier lists that a rule can look at. */
const MOST_LOOKED_BACK = 20;

const wrong = (key: string, value: string): never =>
  refuse({ code: 'bad-value', key, value, example: `“${key}: @ann, @bob”, “${key}: 3 of last 5”` });

const numberIn = (word: string) =>
  /^\d+$/.test(word) ? Number(word) : (INDEX_OF.number(word) ?? NaN) + 1;

function readCame(value: string, key: string): Regulars['came'] {
  const words = fold(value).match(/\d+|[^\d\s/]+/g) ?? [];
  const [times, of, ...more] = words.map(numberIn).filter((number) => !Number.isNaN(number));
  const isKnown = (word: string) => numberIn(word) >= 0 || means(word, 'ofLast', 'last', 'filler');
  if (times === undefined || of === undefined || more.length > 0 || !words.every(isKnown))
    return wrong(key, value);
  if (of < 1 || of > MOST_LOOKED_BACK)
    refuse({ code: 'bad-number', key, value: String(of), min: 1, max: MOST_LOOKED_BACK });
  if (times < 1 || times > of)
    refuse({ code: 'bad-number', key, value: String(times), min: 1, max: of });
  return { times, of };
}

/** A name without its `@` is refused, since it is more likely a first name than a username. */
export function readRegulars(value: string, key: string): Regulars[] {
  const words = tidy(value).split(/[ ,;]+/);
  const isName = (word: string) => /^@|t\.me\//.test(word);
  const usernames = readUsernames(words.filter(isName).join(' '), key);
  const rest = words.filter((word) => !isName(word) && !/^&?$/.test(word));
  const rule = rest.filter((word) => !means(fold(word), 'and')).join(' ');
  return [{ usernames, ...(rule !== '' && { came: readCame(rule, key) }) }];
}

/** Names on several lines add up, and can stand beside one rule. */
export function joinRegulars(lines: Regulars[]): Regulars | null {
  const usernames = [...new Set(lines.flatMap((line) => line.usernames))];
  const [came, another] = lines.flatMap((line) => line.came ?? []);
  if (another) refuse({ code: 'repeated-key', key: 'regulars' });
  return lines.length === 0 ? null : { usernames, ...(came && { came }) };
}
