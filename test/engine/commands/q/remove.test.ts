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
