import { expect } from 'chai';
import { DAY, MINUTE } from '../../../src/time.js';
import { postsIn } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

describe('a supergroup that states no allowed reactions', () => {
  const scene = useScenes();
  const switches = { reactionsAllIsUnstated: true };

  it('gets its posts, and the owner is told once, until a reaction arrives', async () => {
    const { bot, world, group, react, ann } = await scene(
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 12:00',
      { switches },
    );
    await bot.start(DAY);
    expect(postsIn(group)).to.have.length(2);
    expect(notesOf(world).filter((text) => text.includes('Reactions may be'))).to.have.length(1);
    expect(bot.engine.status().groups[0].reactionsInDoubt).to.equal(true);
    await react(postsIn(group)[1], '👍', ann);
    expect(bot.engine.status().groups[0].reactionsInDoubt).to.equal(false);
  });

  it('goes on when reactions that were off are switched on', async () => {
    const { bot, group } = await scene(LAB, { switches, group: { reactions: [] } });
    expect(postsIn(group)).to.eql([]);
    group.setReactions('all');
    await bot.pass(MINUTE);
    expect(postsIn(group)).to.have.length(1);
  });

  it('is no worry in a basic group', async () => {
    const { world } = await scene(LAB, { switches, group: { kind: 'basic' } });
    expect(notesOf(world)).to.eql([]);
  });
});
