/** The paragraph of a post that names those who have not answered. */
import type { Words } from '../languages/index.js';
import type { Expected } from '../rules/rule.js';
import { nameAmong } from './label.js';
import { SIGN } from './signs.js';

/** More names than this are folded. */
export const MOST_UNFOLDED = 10;

/** It fits into `room` characters, or else only counts them. No name in it is a link. */
export function unansweredText(unanswered: Expected[], words: Words, room: number): string {
  const heading = `${words.unanswered.heading} (${unanswered.length})`;
  if (room <= heading.length) return heading;
  const people = unanswered.map(({ person }) => person);
  const names = unanswered.map(
    ({ person, absent }) => (absent ? `${SIGN.absent} ` : '') + nameAmong(person, people),
  );
  for (let count = names.length; count > 0; count--) {
    const more = count < names.length ? ` ${words.poll.more(names.length - count)}` : '';
    const text = `${heading}: ${names.slice(0, count).join(', ')}${more}`;
    if (text.length <= room) return text;
  }
  return heading;
}
