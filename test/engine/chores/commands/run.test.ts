import { expect } from 'chai';
import { SECOND } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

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
