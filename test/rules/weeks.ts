/** Playing an event from week to week, with the machine off in between. */
import { MINUTE, SECOND, DAY } from '../../src/time.js';
import { postsIn } from '../support/chat.js';

/** Posts can be edited for as long as they are open. */
export const EDITABLE = { group: { kind: 'supergroup', ownerIsAdmin: true } };

const FIRST = Date.parse('2027-01-04T09:10Z');

/** The first date is posted at once and starts in ten minutes. */
export const weekly = (...lines) =>
  [
    '#queue',
    'timezone: UTC',
    'event: Lab',
    'when: every Mon 9:10',
    'lasts: 5 min',
    ...(lines.some((line) => line.startsWith('opens')) ? [] : ['opens: 1 hour before']),
    ...lines,
  ].join('\n');

/** Stops queuebot until so many minutes from the start in that week, which counts from 0. */
export async function jump(bot, week, minutes) {
  await bot.kill();
  await bot.pass(FIRST + week * 7 * DAY + minutes * MINUTE - bot.clock.now());
  await bot.start(20 * SECOND);
}

export function postOf(group, week) {
  const day = new Date(FIRST + week * 7 * DAY).toLocaleDateString('en-GB', {
    day: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });
  return postsIn(group).findLast(({ text }) => text.split('\n')[1].includes(` ${day}`));
}

export const cellsIn = ({ file }) =>
  Buffer.from(file.bytes)
    .toString()
    .replace('\ufeff', '')
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
