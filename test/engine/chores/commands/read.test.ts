import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  async function signedUp(text = LAB, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }

  it('ignores a command from long downtime, and a forwarded one', async () => {
    const { bot, group, post, say, teacher, ann } = await signedUp();
    await say(teacher, '/q next', { forwardedFrom: ann });
    await bot.kill();
    group.say(teacher, '/q next');
    await bot.pass(20 * MINUTE);
    await bot.start();
    expect(rows(post)[0]).to.equal('Ann ⬅️');
  });
});
