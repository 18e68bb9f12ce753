import { expect } from 'chai';
import { SECOND } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  for (const oldestReactionsFirst of [false, true]) {
    it(`keeps Telegram's order within a second, ${oldestReactionsFirst ? 'oldest' : 'newest'} first`, async () => {
      const { bot, post, ann, bob, cat, dan } = await scene(LAB, {
        switches: { oldestReactionsFirst },
      });
      await bot.kill();
      post.react(dan, '👍');
      await bot.pass(SECOND);
      for (const person of [cat, ann, bob]) post.react(person, '👍');
      await bot.start();
      expect(rows(post)).to.eql(['Dan ⬅️', 'Cat', 'Ann', 'Bob']);
    });
  }
});
