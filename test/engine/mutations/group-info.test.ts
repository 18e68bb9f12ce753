import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { answersIn, postsIn, rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';
import { joinedBy, sleepUntil } from '../../support/set-ups.js';

describe('a post that cannot stay', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob');

  for (const down of [false, true]) {
    it(`goes on in the supergroup after an upgrade${down ? ' during downtime' : ''}, config and all`, async () => {
      const { bot, world, group, react, cat } = await signedUp(LAB, {
        group: { kind: 'basic' },
        switches: { upgradedIsForbidden: down },
      });
      if (down) await bot.kill();
      const next = group.upgrade();
      await (down ? bot.start(MINUTE) : bot.pass(MINUTE));
      await react(postsIn(next)[0], '👍', cat);
      expect(rows(...postsIn(next))).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
      await sleepUntil(bot, '2027-01-10T12:01');
      expect(postsIn(next)).to.have.length(2);
      expect([answersIn(next), notesOf(world)]).to.eql([[], []]);
    });
  }

  it('serves a group once that is chosen by both its old and its new id', async () => {
    const { bot, group } = await signedUp(LAB, { group: { kind: 'basic' } });
    await bot.kill();
    bot.groups.unshift(group.upgrade().id);
    await bot.start(2 * MINUTE);
    expect(rows(...postsIn(group.current))).to.eql(['Ann ⬅️', 'Bob']);
    expect(bot.engine.status().groups).to.have.length(1);
  });
});
