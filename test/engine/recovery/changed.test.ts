import { expect } from 'chai';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';

const CONFIG = '#queue\nevent: Lab\nwhen: every Mon, Thu 12:00\nwhere: Hall 1\nlasts: 2 hours';
const COMMANDS = [
  'change Lab when: Tue 15:00',
  'change Lab when: Fri',
  'change Lab when: 10:00',
  'change Lab Thu when: Wed 9:30',
  'change Lab Thu where: Hall 9',
  'change Lab capacity: 3',
  'change Lab none',
  'change Lab Thu none',
  'cancel Lab',
  'cancel Lab Thu',
  'resume Lab',
  'open Lab',
];

describe('changed dates', () => {
  const scene = useScenes();

  for (let seed = 1; seed <= 4; seed++) {
    it(`are the same after a lost database, whatever was done to them (seed ${seed})`, async () => {
      const random = seeded(seed);
      const { bot, group, say, teacher } = await scene(CONFIG, { group: { kind: 'supergroup' } });
      const story: string[] = [];
      const seen = () => {
        const [{ lists, next, cancelled }] = bot.engine.status().groups;
        return { lists, next, cancelled, posts: postsIn(group).length };
      };
      for (let round = 0; round < 4; round++) {
        for (let count = 0; count < 3; count++) {
          story.push(random.pick(COMMANDS));
          await say(teacher, `/q ${story.at(-1)}`);
        }
        await bot.kill();
        await bot.pass(random.between(0, 2) * 11 * HOUR);
        await bot.start(MINUTE);
        story.push(new Date(bot.clock.now()).toISOString());
        const before = seen();
        await bot.loseDatabase();
        await bot.pass(2 * SECOND);
        await bot.start(20 * SECOND);
        expect(seen(), story.join('; ')).to.eql(before);
      }
    });
  }

  for (const command of ['change Lab when: 13:00', 'cancel Lab Thu']) {
    it(`that are long past are left alone after a lost database (${command})`, async () => {
      const { bot, group, say, teacher } = await scene(CONFIG);
      await say(teacher, `/q ${command}`);
      await bot.loseDatabase();
      await bot.pass(14 * DAY);
      await bot.start(MINUTE);
      expect(postsIn(group).at(-1).text).to.include('Monday 18 January, 12:00');
    });
  }

  const LOSSES = {
    'was deleted': ({ post }) => post.delete(),
    'stayed behind in an upgrade': ({ group }) => group.upgrade(),
  };
  for (const [how, lose] of Object.entries(LOSSES)) {
    for (const [before, after, time] of [
      [undefined, 'when: 13:00', '13:00'],
      ['when: 13:00', 'when: 14:00', '14:00'],
      ['when: 13:00', 'none', '12:00'],
    ]) {
      it(`are not posted again from a backup before "${after}", whose post ${how}`, async () => {
        const set = await scene(CONFIG, { group: { kind: 'basic' } });
        const { bot, group, post, say, react, teacher, ann } = set;
        await react(post, '👍', ann);
        if (before) await say(teacher, `/q change ${before}`);
        const restore = await bot.backUp();
        await say(teacher, `/q change ${after}`);
        lose(set);
        await bot.pass(20 * MINUTE);
        const posts = postsIn(group.current);
        await restore();
        await bot.start(20 * MINUTE);
        expect(postsIn(group.current)).to.have.length(posts.length);
        expect(posts.at(-1).text).to.include(`January, ${time} ·`).and.include('1. Ann');
        expect(bot.engine.status().groups[0].lists[0].starts).to.include(time);
      });
    }
  }
});
