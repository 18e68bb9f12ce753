import { expect } from 'chai';
import { SECOND } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  async function signedUp(text = LAB, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }

  for (const method of ['getMessagesReactions', 'getMessageReactionsList']) {
    it(`waits for the reactions before it when ${method} fails`, async () => {
      const { bot, world, group, post, teacher, dan } = await signedUp(LAB, {
        switches: { noReactionPushes: true },
      });
      world.faults.failAfter({ method, times: 2 });
      post.react(dan, '👍');
      group.say(teacher, '/q add Uncle Joe');
      await bot.pass(30 * SECOND);
      expect(rows(post).slice(3)).to.eql(['Dan', 'Uncle Joe ✍️']);
    });
  }
});
