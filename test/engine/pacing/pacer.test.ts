import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { withOtherGroup } from '../../support/set-ups.js';

describe('trouble', () => {
  const scene = useScenes();
  const twoGroups = withOtherGroup(scene);

  for (const method of [
    'editMessage',
    'getMessageReactionsList',
    'getMessagesReactions',
    'search',
    'getHistory',
  ]) {
    it(`a flood wait on ${method} is kept, across a restart too`, async () => {
      const { bot, world, post, react, ann } = await scene();
      world.faults.flood(5 * MINUTE, { method });
      await react(post, '👍', ann);
      await bot.pass(MINUTE);
      await bot.start(6 * MINUTE);
      expect(
        world.journal.calls.filter(({ outcome }) => outcome.startsWith('FLOOD')),
      ).to.have.length(1);
      expect(rows(post)).to.eql(['Ann ⬅️']);
    });
  }

  for (const [limit, method, error] of [
    ['a flood wait', 'editMessage', 'FLOOD'],
    ['slow mode', undefined, 'SLOWMODE'],
  ]) {
    it(`${limit} is kept if the clock is set forward before a restart`, async () => {
      const set = await scene(LAB, { group: { slowMode: method ? 0 : 5 * MINUTE } });
      const { bot, world, post, react, ann } = set;
      if (method) world.faults.flood(5 * MINUTE, { method });
      await react(post, '👍', ann);
      bot.machineClock.jump(HOUR);
      await bot.pass(10 * SECOND);
      await bot.start(6 * MINUTE);
      const refused = world.journal.calls.filter(({ outcome }) => outcome.startsWith(error));
      expect(refused).to.have.length(method ? 1 : 0);
      expect(rows(post)).to.eql(['Ann ⬅️']);
    });
  }

  it('slow mode spaces sends, while edits and other groups go on', async () => {
    const { bot, group, other, post, react, ann } = await twoGroups({
      group: { slowMode: MINUTE },
    });
    await react(post, '👍', ann);
    expect([group.sent.length, other.sent.length, rows(post)]).to.eql([1, 2, ['Ann ⬅️']]);
    await bot.start(MINUTE);
    expect(group.sent).to.have.length(2);
  });

  describe('from members', () => {
    it('slows writes down smoothly, within every limit', async () => {
      const { bot, world, group, post, ann } = await scene();
      world.journal.clear();
      for (let step = 0; step < 1300; step++) {
        post.react(ann, ['👍', '😴', '👌'][step % 3]);
        await bot.pass(3 * SECOND);
      }
      const times = world.journal.writes
        .filter(({ chat }) => chat === group.id)
        .map(({ time }) => time);
      const gaps = (apart) => times.slice(apart).map((time, index) => time - times[index]);
      expect(Math.min(...gaps(1))).to.be.at.least(SECOND);
      expect(Math.min(...gaps(20))).to.be.at.least(MINUTE);
      expect(Math.min(...gaps(300))).to.be.at.least(HOUR);
      expect(Math.max(...gaps(1))).to.be.below(MINUTE);
    });

    it('shares the account among many groups, posts first, and starves none', async () => {
      const { bot, world, teacher, ann } = await scene(null, { started: false });
      const groups = Array.from({ length: 30 }, (_, n) =>
        world.group(`G${n}`, { admins: [teacher] }),
      );
      for (const group of groups)
        group.say(teacher, `${LAB}\nevent: Next\nwhen: every Mon 10:00\nopens: 55 min`).pin();
      bot.groups.push(...groups.map(({ id }) => id));
      await bot.start(4 * MINUTE);
      for (let step = 0; step < 25; step++) {
        for (const group of groups) postsIn(group)[0].react(ann, step % 2 ? '😴' : '👍');
        await bot.pass(4 * SECOND);
      }
      expect(groups.map((group) => postsIn(group).length)).to.eql(groups.map(() => 2));
      await bot.pass(MINUTE);
      expect(groups.flatMap((group) => rows(postsIn(group)[0]))).to.eql(groups.map(() => 'Ann ⬅️'));
      for (const [kind, most] of [
        ['write', 60],
        ['read', 180],
      ]) {
        const times = world.journal.calls
          .filter((call) => call.kind === kind)
          .map(({ time }) => time);
        expect(
          times.every((time, index) => !(time - times[index - most] < MINUTE)),
          kind,
        ).to.equal(true);
      }
    });
  });
});
