import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

describe('with an old backup, while the own group of a shared list cannot be read', () => {
  const shared = sharedWithOther(useScenes());

  for (const [emoji, expected] of [
    ['👎', ['Cat ⬅️', 'Ann']],
    ['😴', ['Cat ⬅️', 'Ann', '⬇️ Bob']],
    [undefined, ['Cat ⬅️', 'Ann']],
  ]) {
    for (const wait of [5 * SECOND, 5 * MINUTE]) {
      it(`a change to ${emoji ?? 'no reaction'} in the other group stands ${wait / SECOND} s later`, async () => {
        const { bot, group, other, teacher, react, say, ann, bob, cat } = await shared();
        const posts = [group, other].flatMap(postsIn);
        await react(posts[1], '👍', ann, bob, cat);
        const restore = await bot.backUp();
        await say(teacher, '/q move 3 1');
        group.kick();
        await restore();
        await bot.start(20 * SECOND);
        await react(posts[1], emoji, bob);
        await bot.pass(wait);
        group.readmit();
        await bot.pass(20 * MINUTE);
        expect(posts.map((post) => rows(post))).to.eql([expected, expected]);
      });
    }
  }
});
