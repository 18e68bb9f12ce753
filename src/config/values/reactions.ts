import { normaliseEmoji } from '../emoji.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { withinLength } from '../text.js';
import { MEANINGS, type Meaning } from '../value-types.js';
import { choice } from './simple.js';

const WORD_OR_EMOJI = /\p{L}+|\p{RI}{2}|[^\s\p{P}\p{Cf}=](?:\u200d\S|\u20e3)*/gu;

/** `join 🔥, done 🏆`, also with colons or with each emoji before its meaning. */
export function readReactions(value: string, key: string): { meaning: Meaning; emoji: string }[] {
  const wrong = (): never => refuse({ code: 'bad-value', key, value, example: 'join 🔥, done 🏆' });
  const parts = normaliseEmoji(withinLength(value, key, MAX_NAME)).match(WORD_OR_EMOJI) ?? wrong();
  const pairs = [];
  while (parts.length > 0) {
    const pair = parts.splice(0, 2);
    const word = pair.find((part) => /^\p{L}/u.test(part)) ?? wrong();
    const emoji = pair.find((part) => !/^\p{L}/u.test(part)) ?? wrong();
    pairs.push({ meaning: choice(MEANINGS)(word, key), emoji });
  }
  return pairs;
}
