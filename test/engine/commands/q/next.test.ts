import { expect } from 'chai';
import { SECOND } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('does not end two turns when 👌 and /q next cross', async () => {
    const { bot, group, post, teacher, ann } = await signedUp(LAB, {
      switches: { noReactionPushes: true },
    });
    post.react(ann, '👌');
    group.say(teacher, '/q next');
    await bot.pass(10 * SECOND);
    expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️', 'Cat']);
  });
});
