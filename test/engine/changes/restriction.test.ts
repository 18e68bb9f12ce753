import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('trouble', () => {
  const scene = useScenes();

  async function twoGroups(options = {}) {
    const set = await scene(LAB, { ...options, started: false });
    const other = set.world.group('Other', { admins: [set.teacher] });
    other.say(set.teacher, LAB).pin();
    set.bot.groups.push(other.id);
    await set.bot.start(10 * SECOND);
    return { ...set, other, post: postsIn(set.group)[0], otherPost: postsIn(other)[0] };
  }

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
      expect(world.saved.sent).to.have.length(restriction === 'PEER_FLOOD' ? 1 : 0);
      await say(world.owner, '/q resume', { chat: world.saved });
      expect([rows(otherPost), group.sent.length]).to.eql([['Bob ⬅️', 'Ann'], 2]);
    });
  }
});
