import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { useScenes, WEEK } from '../../support/scene.js';
import { sleepUntil } from '../../support/set-ups.js';

const EDITED = { name: WEEK.replace('Lab', 'Workshop'), time: WEEK.replace('12:00', '13:00') };

for (const loss of ['a lost database', 'an old backup']) {
  describe(`with ${loss}, after the deletion of a post that continued a list`, () => {
    const scene = useScenes();

    for (const late of [false, true]) {
      for (const [deleted, edit] of [
        ['newest', 'none'],
        ['newest', 'name'],
        ['newest', 'time'],
        ['middle', 'none'],
      ]) {
        it(`the list goes on from all that are left (deleted: ${deleted}, edit: ${edit}, too late to edit: ${late})`, async () => {
          const set = await scene(WEEK, { group: { kind: 'basic' } });
          const { bot, group, post, react, say, teacher, ann, bob, cat } = set;
          const lose = loss === 'a lost database' ? () => bot.loseDiskLater() : await bot.backUp();
          await react(post, '👍', ann, bob);
          await sleepUntil(bot, late ? '2027-01-06T10:00' : '2027-01-06T08:50');
          const second = postsIn(group)[1];
          if (deleted === 'middle') await sleepUntil(bot, '2027-01-08T10:30');
          if (edit !== 'none') group.say(teacher, EDITED[edit]).pin();
          await bot.pass(MINUTE);
          await say(teacher, '/q move 2 1');
          second.delete();
          await bot.pass(MINUTE);
          const before = postsIn(group);

          await lose();
          await bot.start(MINUTE);
          await react(post, '👍', cat);
          await bot.pass(MINUTE);
          expect(postsIn(group).map(({ id }) => id)).to.eql(before.map(({ id }) => id));
          expect(rows(before.at(-1))).to.eql(['Bob ⬅️', 'Ann', 'Cat']);
        });
      }
    }
  });
}
