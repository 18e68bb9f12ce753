import { expect } from 'chai';
import { notified, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('swaps two people only when the other agrees', async () => {
    const { world, post, react, say, ann, bob } = await signedUp();
    const zoe = world.user('Zoe', { username: 'zoe_z' });
    await react(post, '👍', zoe);
    const [offer] = await say(ann, '/q swap @zoe_z');
    expect(notified(offer)).to.eql(['Zoe']);
    await react(offer, '👍', bob, ann);
    expect(rows(post)[0]).to.equal('Ann ⬅️');
    await react(offer, '👍', zoe);
    await react(offer, undefined, zoe);
    await react(offer, '👍', zoe);
    expect(rows(post)).to.eql(['Zoe (@zoe_z) ⬅️', 'Bob', 'Cat', 'Ann']);
  });
});
