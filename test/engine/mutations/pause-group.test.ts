import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { notesOf, useScenes } from '../../support/scene.js';
import { withOtherGroup } from '../../support/set-ups.js';

describe('trouble', () => {
  const scene = useScenes();
  const twoGroups = withOtherGroup(scene);

  const PAUSES = {
    'no longer in the group': [(group) => group.kick(), (group) => group.readmit()],
    'may not write': [(group) => group.mute(), (group) => group.unmute()],
    'reactions are switched off': [
      (group) => group.setReactions([]),
      (group) => group.setReactions('all'),
    ],
  };
  for (const [cause, [begin, end]] of Object.entries(PAUSES)) {
    for (const kind of ['basic', 'supergroup']) {
      it(`"${cause}" pauses one ${kind} group, is told once, and passes by itself`, async () => {
        const set = await twoGroups({
          group: { kind },
          switches: { reactionsOffIsUnstated: kind === 'basic' },
        });
        const { bot, world, group, post, otherPost, react, ann, bob } = set;
        await react(post, '👍', ann);
        world.faults.pushes = () => [];
        post.react(bob, '👍');
        begin(group);
        await react(otherPost, '👍', ann);
        await bot.pass(4 * MINUTE);
        await bot.start(2 * MINUTE);
        expect(rows(otherPost)).to.eql(['Ann ⬅️']);
        expect(notesOf(world).map((text) => text.includes(cause))).to.eql([true]);
        expect(bot.engine.status().groups[0].paused).to.include(cause);
        end(group);
        await bot.pass(80 * SECOND);
        expect([rows(post), postsIn(group).length]).to.eql([['Ann ⬅️', 'Bob'], 1]);
        expect(bot.engine.status().groups[0].paused).to.equal(null);
      });
    }
  }

  it('a closed topic holds its post back until it is open again; a deleted one does not', async () => {
    const { bot, world, group, teacher } = await scene(null, { group: { forum: true } });
    const [closed, deleted] = [group.createTopic('Closed'), group.createTopic('Deleted')];
    const event = (name) => `event: ${name}\nwhen: every Mon 10:00\nopens: 59 min\ntopic: ${name}`;
    group.say(teacher, `#queue\ntimezone: UTC\n${event('Closed')}\n${event('Deleted')}`).pin();
    await bot.pass(10 * SECOND);
    closed.close();
    deleted.delete();
    await bot.pass(10 * MINUTE);
    expect(postsIn(group).map(({ topic }) => topic)).to.eql([undefined]);
    expect(notesOf(world)).to.have.length(2);
    closed.reopen();
    await bot.pass(5 * SECOND);
    expect(postsIn(group).map(({ topic }) => topic)).to.eql([undefined, closed]);
  });
});
