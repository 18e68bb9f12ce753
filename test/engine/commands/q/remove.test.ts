import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('keeps someone removed off until they react anew', async () => {
    const { bot, post, react, say, teacher, ann } = await signedUp();
    await say(teacher, '/q remove 1');
    await bot.start(6 * MINUTE);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat']);
    await react(post, undefined, ann);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat', 'Ann']);
  });
});
