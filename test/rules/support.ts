import { MINUTE } from '../../src/time.js';
import { noticesIn, postsIn, rows, under } from '../support/chat.js';

/** Posted at once, on Monday at 09:00, and starts at 21:00. */
export const game = (...lines) =>
  [
    '#queue',
    'timezone: UTC',
    'event: Game',
    'when: every day 21:00',
    'kind: attendance',
    'opens: 12 hours before',
    'lasts: 1 hour',
    ...lines,
  ].join('\n');

export const waiting = (post) => under(post, 'Waiting');

export const placed = (post) => rows(post).slice(0, rows(post).length - waiting(post).length);

export const offersIn = (chat) => noticesIn(chat).filter(({ text }) => text.includes('is free'));

/** Takes reactions away, and waits until the places are no longer held. */
export async function leave({ react, bot }, post, ...people) {
  await react(post, undefined, ...people);
  await bot.pass(2 * MINUTE);
}

/** Goes on to the morning of this day of January, and returns its post. */
export async function postOf({ bot, group }, day) {
  await bot.until(`2027-01-${String(day).padStart(2, '0')}T09:01`);
  return postsIn(group).at(-1);
}
