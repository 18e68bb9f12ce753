import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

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
