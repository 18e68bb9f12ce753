import { expect } from 'chai';
import { SECOND } from '../../../src/time.js';
import { noticesIn, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a reaction that is pushed before its message is known to be sent', () => {
  const scene = useScenes();
  const TWO = `${LAB}\nevent: Later\nwhen: every Mon 14:00\nopens: 4 hours\nremind: 3 hours`;

  for (const [what, time, sent] of [
    ['post', '10:00', postsIn],
    ['reminder', '11:00', noticesIn],
  ]) {
    it(`shows at once, on a ${what}`, async () => {
      const { bot, world, group, post, react, ann, bob } = await scene(TWO);
      await react(post, '👍', ann);
      await bot.until('2027-01-04T09:59:59');
      if (what === 'reminder') {
        await bot.pass(10 * SECOND);
        await react(postsIn(group)[1], '👍', ann);
      }
      world.faults.delayAnswer(3 * SECOND, { method: 'sendMessage' });
      await bot.until(`2027-01-04T${time}:02`);
      sent(group).at(-1).react(bob, '👍');
      await bot.pass(5 * SECOND);
      expect(rows(postsIn(group)[1]).join()).to.include('Bob');
    });
  }
});
