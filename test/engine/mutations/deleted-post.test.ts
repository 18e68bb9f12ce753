import { expect } from 'chai';
import { DAY, MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { joinedBy, sleepUntil } from '../../support/set-ups.js';

const FRIDAY = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days';

describe('a post that cannot stay', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob');

  for (const switches of [{}, { noReactionsIsError: true, noReactionPushes: true }]) {
    it(`is replaced once when deleted, and cancelled the second time (${Object.keys(switches)})`, async () => {
      const { bot, group, post, teacher, say } = await signedUp(LAB, { switches });
      if (switches.noReactionPushes) bot.world.faults.pushes = () => [];
      post.delete();
      await bot.pass(10 * SECOND);
      expect(rows(postsIn(group)[1])).to.eql(['Ann ⬅️', 'Bob']);
      postsIn(group)[1].delete();
      await bot.start(2 * MINUTE);
      expect(postsIn(group)).to.have.length(2);
      expect(
        noticesIn(group)
          .map(({ text }) => text)
          .join(),
      ).to.include('Cancelled');
      await say(teacher, '/q resume');
      await bot.pass(30 * SECOND);
      expect(rows(postsIn(group)[2])).to.eql(['Ann ⬅️', 'Bob']);
    });
  }

  it('counts neither a superseded post nor an auto-delete timer as a deletion', async () => {
    const { bot, group } = await signedUp(FRIDAY, { group: { autoDelete: DAY } });
    for (const day of ['05', '06', '07']) await sleepUntil(bot, `2027-01-${day}T1${day[1]}:00`);
    expect(postsIn(group)).to.have.length(4);
    expect(rows(postsIn(group).at(-1))).to.eql(['Ann ⬅️', 'Bob']);

    const other = await signedUp(FRIDAY);
    await sleepUntil(other.bot, '2027-01-06T10:00');
    other.post.delete();
    await other.bot.pass(MINUTE);
    expect(postsIn(other.group)).to.have.length(2);
    expect(rows(postsIn(other.group)[1])).to.have.length(2);
  });
});
