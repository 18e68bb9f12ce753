import { expect } from 'chai';
import { HOUR } from '../../../src/time.js';
import { useScenes } from '../../support/scene.js';

describe('trouble', () => {
  const scene = useScenes();

  it('a group with no open list costs at most 2 requests a minute', async () => {
    const { bot, world } = await scene('#queue\nevent: Lab\nwhen: every Fri 12:00');
    world.journal.clear();
    await bot.pass(HOUR);
    expect(world.journal.calls.length).to.be.within(60, 120);
  });
});
