import { expect } from 'chai';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { withOtherGroup } from '../../support/set-ups.js';

describe('trouble', () => {
  const scene = useScenes();
  const twoGroups = withOtherGroup(scene);

  it("one group's unanswered requests do not hold up another", async () => {
    const { bot, world, group, otherPost, post, ann } = await twoGroups();
    world.faults.ignore({ chat: group, times: Infinity });
    post.react(ann, '👍');
    await bot.pass(SECOND);
    otherPost.react(ann, '👍');
    await bot.pass(2 * SECOND);
    expect(rows(otherPost)).to.eql(['Ann ⬅️']);
  });

  it('a start while offline waits, and then catches up', async () => {
    const { bot, world, group } = await scene(LAB, { started: false });
    world.network.offline();
    await bot.start(20 * MINUTE);
    expect(bot.engine.faults()).to.eql(['There is no connection to Telegram.']);
    world.network.restore();
    await bot.pass(SECOND);
    expect(postsIn(group)).to.have.length(1);
  });

  it('a clock that jumps ahead and back posts nothing twice, and the list goes on', async () => {
    const { bot, group, post, react, ann, bob } = await scene();
    await react(post, '👍', ann);
    bot.machineClock.jump(2 * DAY);
    await bot.pass(2 * MINUTE);
    bot.machineClock.jump(-2 * DAY);
    await bot.pass(MINUTE);
    await react(post, '👍', bob);
    expect([postsIn(group).length, rows(post)]).to.eql([1, ['Ann ⬅️', 'Bob']]);
  });

  it('a clock that falls behind does not open a list again that has truly ended', async () => {
    const { bot, group, post, react, ann, bob } = await scene(`${LAB}\nlasts: 1 hour`);
    await react(post, '👍', ann);
    await bot.until('2027-01-04T13:10');
    const { text } = post;
    bot.machineClock.jump(-3 * HOUR);
    await bot.pass(5 * MINUTE);
    await react(post, '👍', bob);
    await bot.start(5 * MINUTE);
    expect([postsIn(group).length, post.text]).to.eql([1, text]);
  });

  it('a clock that is behind posts no date that is truly over, and the next as usual', async () => {
    const config = `${LAB.replace('Mon', 'day')}\nopens: 4 hours\nlasts: 1 hour`;
    const { bot, group, edit } = await scene(config);
    await bot.until('2027-01-04T13:10');
    bot.machineClock.jump(-3 * HOUR);
    await bot.pass(MINUTE);
    await edit(config.replace('12:00', '12:05'));
    await bot.pass(5 * HOUR);
    expect(postsIn(group)).to.have.length(1);
    await bot.pass(17 * HOUR);
    expect(postsIn(group)).to.have.length(2);
  });

  it("a group that is chosen while the clock is ahead, and Telegram's is unknown, still takes commands", async () => {
    const { bot, world, say, ann } = await scene(LAB, { started: false });
    bot.machineClock.jump(2 * HOUR);
    world.faults.ignore({ method: 'getConfig' });
    await bot.start(2 * MINUTE);
    expect(await say(ann, '/q me')).to.have.length(1);
  });

  for (const hours of [3, -3, 240, -240]) {
    it(`posts on time on a machine whose clock is out by ${hours} hours`, async () => {
      const { bot, group } = await scene(`${LAB}\nopens: 2 hours`, { started: false });
      bot.machineClock.jump(hours * HOUR);
      await bot.start();
      await bot.until('2027-01-04T09:59:58');
      expect(postsIn(group)).to.eql([]);
      await bot.pass(4 * SECOND);
      expect(postsIn(group)).to.have.length(1);
    });
  }

  it('catches up within seconds of a sleep, during which no timer ran', async () => {
    const { bot, group } = await scene(`${LAB.replace('Mon', 'day')}\nopens: 2 hours`);
    bot.clock.jump(DAY + 2 * HOUR);
    await bot.pass(15 * SECOND);
    expect(postsIn(group).map(({ text }) => text.split('\n')[1])).to.have.length(1);
    expect(postsIn(group)[0].text).to.include('5 January');
  });

  it('a revoked login ends the run with exit code 3', async () => {
    const { bot, world } = await scene();
    world.logins.revoke();
    await bot.pass(MINUTE);
    expect(bot.failure).to.include({ exitCode: 3 });
    expect(bot.failure.message).to.include('queuebot login');
  });
});
