import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  async function signedUp(text = LAB, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }

  it('joins someone added by @name with their own reaction', async () => {
    const { world, post, react, say, teacher, dan } = await signedUp();
    await say(teacher, '/q add @zoe_z');
    await react(post, '👍', dan, world.user('Zoe', { username: 'zoe_z' }));
    expect(rows(post).slice(3)).to.eql(['Zoe (@zoe_z)', 'Dan']);
  });
});
