import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../../src/time.js';
import { rows } from '../../../support/chat.js';
import { useScenes, WEEK } from '../../../support/scene.js';

describe('pushes of reactions', () => {
  const scene = useScenes();
  const trust = ({ engine }) => engine.status().groups[0].pushes;

  it('are not trusted while only those of contacts come, however many do', async () => {
    const { bot, world, post, react, crowd, ann } = await scene(WEEK, {
      reactionNotifications: 'contacts',
    });
    await react(post, '👍', ...crowd(5, undefined, () => ({ contact: true })));
    await bot.pass(2 * HOUR);
    post.react(ann, '👍');
    await bot.pass(MINUTE);
    expect(rows(post)).to.have.length(6);

    world.reactionNotifications = 'everyone';
    await bot.start();
    await react(post, '😴', ann);
    expect(trust(bot).reactions).to.equal('trusted');
  });

  it('do not win the trust back once the owner has gone back to contacts', async () => {
    const { bot, world, post, react, crowd, ann, bob } = await scene(WEEK);
    await react(post, '👍', ann);
    world.reactionNotifications = 'contacts';
    post.react(bob, '👍');
    await bot.pass(2 * MINUTE);
    await react(post, '👍', ...crowd(5, undefined, () => ({ contact: true })));
    expect(trust(bot).reactions).to.equal('doubted');
  });

  for (const reactionsArriveAsEdits of [false, true]) {
    it(`are trusted once one is seen, and then checked rarely (as edits: ${reactionsArriveAsEdits})`, async () => {
      const { bot, world, post, react, ann } = await scene(WEEK, {
        switches: { reactionsArriveAsEdits },
      });
      expect(trust(bot).reactions).to.equal('unseen');
      await react(post, '👍', ann);
      expect(trust(bot).reactions).to.equal('trusted');
      await bot.pass(HOUR);
      world.journal.clear();
      await bot.pass(10 * HOUR);
      const times = world.journal.calls
        .filter(({ method }) => /Reactions/.test(method))
        .map(({ time }) => time);
      expect(times).to.have.length.within(40, 45);
      expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).to.be.below(
        15 * MINUTE,
      );
    });
  }

  it('are checked more often as the start nears, and while turns run', async () => {
    const { bot, world, post, react, ann, bob } = await scene();
    await react(post, '👍', ann);
    await bot.until('2027-01-04T11:56:00');
    world.faults.stoppedPushes = 'all';
    post.react(bob, '👍');
    await bot.pass(3.5 * MINUTE);
    expect(rows(post)).to.have.length(2);

    const running = await scene();
    await running.react(running.post, '👍', running.ann, running.bob);
    await running.bot.until('2027-01-04T12:50:00');
    running.world.faults.stoppedPushes = 'all';
    running.post.react(running.ann, '👌');
    await running.bot.pass(32 * SECOND);
    expect(rows(running.post)).to.eql(['🆗 Ann', 'Bob ⬅️']);
  });

  it('lose the trust with the first change unannounced, until three in a row are announced', async () => {
    const { bot, world, post, react, crowd, ann, bob, cat } = await scene(WEEK);
    await react(post, '👍', ann);
    await bot.pass(2 * HOUR);
    world.faults.stoppedPushes = 'reactions';
    post.react(bob, '👍');
    await bot.pass(15 * MINUTE);
    expect(rows(post)).to.have.length(2);
    await bot.start(2 * HOUR);
    expect(trust(bot)).to.include({ reactions: 'doubted', messages: 'unseen' });
    post.react(cat, '👍');
    await bot.pass(MINUTE);
    expect(rows(post)).to.have.length(3);

    world.faults.stoppedPushes = undefined;
    for (const person of crowd(3)) {
      expect(trust(bot).reactions).to.equal('doubted');
      await react(post, '👍', person);
    }
    expect(trust(bot).reactions).to.equal('trusted');
  });

  it("lose it when one person's push reveals another who came long before", async () => {
    const { bot, world, post, react, ann, bob, cat } = await scene(WEEK);
    await react(post, '👍', ann);
    world.faults.stoppedPushes = 'reactions';
    post.react(bob, '👍');
    await bot.pass(15 * SECOND);
    world.faults.stoppedPushes = undefined;
    await react(post, '👍', cat);
    expect(trust(bot).reactions).to.equal('doubted');
  });

  it('do not earn back the trust in removals by announcing sign-ups', async () => {
    const { bot, post, react, crowd, ann, bob } = await scene(WEEK, {
      switches: { noRemovalPushes: true },
    });
    await react(post, '👍', ann, bob);
    post.unreact(ann);
    await bot.pass(15 * MINUTE);
    await react(post, '👍', ...crowd(8));
    await bot.pass(3 * HOUR);
    expect(trust(bot)).to.include({ reactions: 'trusted', removals: 'doubted' });
    post.unreact(bob);
    await bot.pass(MINUTE);
    expect(rows(post)).to.have.length(8);
  });
});
