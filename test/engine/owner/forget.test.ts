import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { LAB, useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('forgets a person everywhere in the database', async () => {
    const { bot, world, post, react } = await signedUp(LAB.replace('12:00', '9:02\nlasts: 1 min'));
    const zoe = world.user('Zoe Secret', { username: 'zoe_z' });
    await react(post, '👍', zoe);
    await bot.pass(4 * MINUTE);
    expect(await bot.engine.forget('@zoe_z')).to.eql({ lists: 1, open: 0 });
    const { readFileSync } = await import('node:fs');
    const bytes = Buffer.concat(['', '-wal'].map((suffix) => readFileSync(bot.path + suffix)));
    for (const trace of ['Zoe', 'zoe_z', `"${zoe.id}"`])
      expect(bytes.includes(trace), trace).to.equal(false);
    expect(bytes.includes('Bob')).to.equal(true);
  });
});
