import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

describe('with a lost database, a shared list that was posted only in the other group', () => {
  const shared = sharedWithOther(useScenes());

  for (const [state, time] of [
    ['is yet to start', '11:30'],
    ['has started', '12:10'],
  ]) {
    it(`goes on in both if it ${state}`, async () => {
      const { bot, group, other, react, ann, bob } = await shared(`${LAB}\nopens: 1 hour`);
      group.mute();
      await bot.until('2027-01-04T11:10');
      await react(postsIn(other)[0], '👍', ann);
      await bot.until(`2027-01-04T${time}`);
      await bot.loseDatabase();
      group.unmute();
      await bot.start(MINUTE);
      await react(postsIn(other)[0], '👍', bob);
      const shown = [group, other].flatMap(postsIn).map((post) => rows(post));
      expect(shown).to.eql(Array(2).fill(['Ann ⬅️', 'Bob']));
    });
  }
});
