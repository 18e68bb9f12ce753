import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('joins someone added by @name with their own reaction', async () => {
    const { world, post, react, say, teacher, dan } = await signedUp();
    await say(teacher, '/q add @zoe_z');
    await react(post, '👍', dan, world.user('Zoe', { username: 'zoe_z' }));
    expect(rows(post).slice(3)).to.eql(['Zoe (@zoe_z)', 'Dan']);
  });
});
