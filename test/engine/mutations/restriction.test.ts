import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { notesOf, useScenes } from '../../support/scene.js';
import { withOtherGroup } from '../../support/set-ups.js';

describe('trouble', () => {
  const scene = useScenes();
  const twoGroups = withOtherGroup(scene);

  for (const restriction of ['PEER_FLOOD', 'FROZEN_METHOD_INVALID']) {
    it(`${restriction} stops all writing until the owner resumes it, and loses no sign-up`, async () => {
      const { bot, world, group, otherPost, react, say, ann, bob } = await twoGroups();
      world.faults.restriction = restriction;
      await say(ann, '/q list');
      world.faults.restriction = undefined;
      world.journal.clear();
      await react(otherPost, '👍', bob, ann);
      await bot.start(10 * MINUTE);
      expect(world.journal.writes).to.eql([]);
      expect(bot.engine.status().halted).to.include(restriction);
      expect(notesOf(world)).to.have.length(restriction === 'PEER_FLOOD' ? 1 : 0);
      await say(world.owner, '/q resume', { chat: world.saved });
      expect([rows(otherPost), group.sent.at(-1).replyTo.from]).to.eql([['Bob ⬅️', 'Ann'], ann]);
    });
  }
});
