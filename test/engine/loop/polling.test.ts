import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  it('is right within 5 s with no pushes, when one person leaves as another joins', async () => {
    const { bot, post, react, crowd } = await scene(LAB, { switches: { noReactionPushes: true } });
    const people = crowd(7);
    await react(post, '👍', ...people.slice(0, 6));
    for (let delay = 0; delay < 4; delay++) {
      await bot.pass(delay * 900);
      const [leaver, joiner] = [people[delay], people.at(delay - 1)];
      post.unreact(leaver);
      post.react(joiner, '👍');
      await bot.pass(5 * SECOND);
      expect(post.text).to.include(joiner.name).and.not.include(leaver.name);
    }
  });

  it('finds within 5 minutes a change that shows in neither counts nor recent reactions', async () => {
    const switches = { noReactionPushes: true, changedEmojiKeepsDate: true };
    const { bot, post, react, ann, bob, crowd } = await scene(LAB, { switches });
    await react(post, '👍', ann);
    await react(post, '😴', bob);
    await react(post, '👍', ...crowd(4));
    post.react(ann, '😴');
    post.react(bob, '👍');
    await bot.pass(5 * MINUTE);
    expect(rows(post).slice(0, 2)).to.eql(['⬇️ Ann', 'Bob ⬅️']);
  });
});
