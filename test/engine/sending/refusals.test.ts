import { expect } from 'chai';
import { HOUR } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { notesOf, useScenes, WEEK } from '../../support/scene.js';

describe('a refusal that lasts', () => {
  const scene = useScenes();
  const inGroup = ({ journal }, group) =>
    journal.calls.filter(({ kind, chat }) => kind === 'write' && chat === group.id);

  it('the spam limit stops all writing at the first refusal, and points to @SpamBot', async () => {
    const { bot, world, group } = await scene(WEEK, { started: false });
    world.faults.restriction = 'USER_BANNED_IN_CHANNEL';
    await bot.start(3 * HOUR);
    expect(inGroup(world, group)).to.have.length(1);
    expect(notesOf(world)).to.have.length(1);
    expect(bot.engine.status().halted).to.include('@SpamBot');
  });

  it('a charge for messages is explained once, never paid, and rarely tried', async () => {
    const { bot, world, group } = await scene(WEEK, { group: { paidMessages: true } });
    await bot.pass(3 * HOUR);
    expect(inGroup(world, group)).to.have.length.below(12);
    expect(notesOf(world)).to.have.length(1);
    expect(notesOf(world)[0]).to.include('never pays');
    group.set({ paidMessages: false });
    await bot.pass(HOUR);
    expect(postsIn(group)).to.have.length(1);
  });

  it('a ban on edits is explained once, and loses no sign-up', async () => {
    const { bot, world, group, post, react, ann, bob } = await scene(WEEK);
    world.faults.restriction = 'EDIT_MESSAGE_TEMP_RESTRICTED';
    await react(post, '👍', ann, bob);
    await bot.pass(3 * HOUR);
    expect(inGroup(world, group)).to.have.length.below(14);
    const aboutGroup = notesOf(world).filter(
      (note) => !note.includes('The copy in Saved Messages'),
    );
    expect(aboutGroup).to.have.length(1);
    expect(aboutGroup[0]).to.include('edit messages for a while');
    world.faults.restriction = undefined;
    await bot.pass(HOUR);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
  });
});
