import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

describe('a group where members may not react', () => {
  const scene = useScenes();
  const warnings = (world) => notesOf(world).filter((text) => text.includes('may not react'));

  for (const kind of ['basic', 'supergroup']) {
    it(`is reported once, and its ${kind} lists go on`, async () => {
      const { bot, world, group, post, react, teacher, ann } = await scene(LAB, {
        group: { kind },
      });
      await react(post, '👍', ann);
      for (const membersCanReact of [false, true, false]) {
        group.set({ membersCanReact });
        await bot.pass(MINUTE);
      }
      await react(post, '👍', teacher);
      expect(rows(post)).to.have.length(2);
      expect(warnings(world)).to.have.length(1);
    });
  }

  it('is reported when it is first chosen', async () => {
    const { world } = await scene(LAB, { group: { membersCanReact: false } });
    expect(warnings(world)[0]).to.include('Permissions');
  });
});
