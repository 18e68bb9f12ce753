import { createBot } from '../../support/bot.js';
import { answersIn, postsIn } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';

export const CLUB = [
  '#queue',
  'timezone: UTC',
  'event: Football',
  'when: every Mon 09:20, 11:00, 13:00',
  'opens: 30 min',
  'lasts: 5 min',
  'kind: attendance',
  'cost: 30 EUR',
  'event: Party',
  'when: every Fri 12:00',
  'opens: 5 days',
  'kind: attendance',
].join('\n');

/** In a `describe`: a club with one game played and unpaid, and an open list that an organizer has reordered. Its next posts are due at 10:30 and 12:30. */
export function useClub() {
  const scene = useScenes();
  const others = [];
  afterEach(() => Promise.all(others.splice(0).map((bot) => bot.close())));
  return async (options = {}) => {
    const stage = await scene(CLUB, options);
    const { bot, group, post, react, say, teacher, ann, bob, cat } = stage;
    await react(post, '👍', ann, bob);
    await bot.until('2027-01-04T09:35');
    const open = postsIn(group).at(-1);
    await react(open, '👍', ann, bob, cat);
    await say(teacher, '/q move Cat 1', { replyTo: open });
    await say(teacher, '/q add Uncle Joe', { replyTo: open });
    return {
      ...stage,
      open,
      owed: async (who = teacher) => (await say(who, '/q owed'), answersIn(group).at(-1).text),
      /** A new home of the same account, with no settings. */
      otherMachine() {
        others.push(createBot({ beside: bot }));
        return others.at(-1);
      },
    };
  };
}

export const ORDER = ['Cat', 'Ann', 'Bob', 'Uncle Joe ✍️'];
export const logged = ({ logs }) => logs.map(({ text }) => text).join('\n');
