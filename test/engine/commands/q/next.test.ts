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
